define:
  exactAge: exactYears(BIRTH_DATE, ageDate)
  nearestAge: round(exactAge * 4.0) / 4.0
  reportsAgeNear(years): AGE != "" && abs(number(AGE) - years) < 0.25000001
  broadAgeGroup(years): 'years < 20 ? "1" : years < 30 ? "2" : years < 40 ? "3" : "4"'
  fiveYearAgeGroup(years): >-
    years < 20 ? "A" : years < 25 ? "B" : years < 30 ? "C" : years < 35 ? "D" : years < 40 ? "E" : years < 45 ? "F"
    : years < 50 ? "G" : years < 55 ? "H" : years < 60 ? "I" : years < 65 ? "J" : "K"
  # Just before a birthday, the nearest quarter of a year is already in the next group.
  possibleAges: 'AGE != "" ? [number(AGE)] : BIRTH_DATE != "" ? [exactAge, nearestAge] : []'
  groupIsRoundedUp: >-
    !(AGE_GRP_PRIMARY in ["", broadAgeGroup(exactAge)]) || !(AGE_GRP_SECONDARY in ["", fiveYearAgeGroup(exactAge)])
  # Otherwise rounding stops at .75, because a student is 19 until their 20th birthday.
  roundedAge: "string(groupIsRoundedUp ? nearestAge : min(nearestAge, floor(exactAge) + 0.75))"
  legacyAgeOutOfRange: AGE != "" && !onPeopleSoft && (number(AGE) < 13 || number(AGE) >= 86)

records:
  STUDENT:
    elements:
      BIRTH_DATE:
        like: [date, category3]
        name: birth date
        description: The student's date of birth.
        picture: Datetime
        valid: isDay(value) || isImpossibleDay(value)
        note: A date that reads only day first, or is in no known form, is an error, since the whole column is then in doubt.
        examples:
          fails: [31/12/1999, soon]
      AGE:
        like: [decimal5_2, category3]
        name: age
        description: Age on the quarter's first day, to a quarter of a year. Legacy ages under 13 or over 85.99 become blank.
        example: 25.5
      AGE_GRP_PRIMARY:
        like: [code, category2]
        name: broad age group
        description: The whole years of AGE, in four groups.
        codes: { 1: Under 20, 2: 20-29, 3: 30-39, 4: 40 or above }
      AGE_GRP_SECONDARY:
        like: [code, category2]
        name: five-year age group
        description: The whole years of AGE, in eleven groups.
        codes:
          A: Under 20
          B: 20-24
          C: 25-29
          D: 30-34
          E: 35-39
          F: 40-44
          G: 45-49
          H: 50-54
          I: 55-59
          J: 60-64
          K: 65+

    derivations:
      BIRTH_DATE:
        rule: A BIRTH_DATE that does not exist becomes blank.
        source: STUDENT 3.4, BIRTH_DATE
        converts: true
        when: BIRTH_DATE != "" && !isDay(BIRTH_DATE)
        value: '""'
      AGE:
        rule: AGE is the age from BIRTH_DATE on the quarter's first day, within 0.25.
        source: STUDENT 3.4, AGE
        note: The first days are 1 July, 15 September, 1 January and 1 April, unless the window sets a date.
        when: BIRTH_DATE != "" && AGE != ""
        value: >-
          reportsAgeNear(exactAge) || reportsAgeNear(nearestAge) ? AGE
          : string(min(nearestAge, floor(exactAge) + 0.75))
        examples:
          passes: [{ BIRTH_DATE: 1996-09-15, AGE: 30.25 }]
          fails: [{ BIRTH_DATE: 1996-09-15, AGE: 30.26 }]
      AGE_GRP_PRIMARY:
        rule: "AGE_GRP_PRIMARY is the group of AGE's whole years: under 20, 20-29, 30-39, or 40 and above."
        source: STUDENT 3.4, AGE_GRP_PRIMARY
        note: With AGE blank, the group of the exact age and that of the age rounded to 0.25 both pass.
        value: oneOf(AGE_GRP_PRIMARY, possibleAges.map(years, broadAgeGroup(years)))
        examples:
          passes:
            - { AGE: 29.99, AGE_GRP_PRIMARY: 2 }
            - { BIRTH_DATE: 1996-10-01, AGE_GRP_PRIMARY: 2 }
            - { BIRTH_DATE: 1996-10-01, AGE_GRP_PRIMARY: 3 }
          fails: [{ AGE: 29.99, AGE_GRP_PRIMARY: 3 }, { BIRTH_DATE: 1996-11-15, AGE_GRP_PRIMARY: 3 }]
      AGE_GRP_SECONDARY:
        rule: AGE_GRP_SECONDARY is the five-year group of AGE's whole years, from A (under 20) to K (65 and above).
        source: STUDENT 3.4, AGE_GRP_SECONDARY
        note: 55-59, whose code the scan lost, is I. With AGE blank, the groups of the exact and the rounded age both pass.
        value: oneOf(AGE_GRP_SECONDARY, possibleAges.map(years, fiveYearAgeGroup(years)))
        examples:
          passes: [{ AGE: 55, AGE_GRP_SECONDARY: I }, { BIRTH_DATE: 1971-10-01, AGE_GRP_SECONDARY: I }]
          fails: [{ AGE: 55, AGE_GRP_SECONDARY: H }]
      AGE-filled:
        element: AGE
        rule: A blank AGE is the age from BIRTH_DATE to the nearest 0.25, rounded up to a birthday only when a reported group is.
        source: STUDENT 3.4, AGE
        severity: none
        when: BIRTH_DATE != "" && AGE == ""
        value: roundedAge
      AGE_GRP_PRIMARY-out-of-range:
        element: AGE_GRP_PRIMARY
        rule: In legacy records, AGE_GRP_PRIMARY becomes blank for an age under 13 or over 85.99.
        source: STUDENT 3.4, AGE
        converts: true
        when: legacyAgeOutOfRange
        value: '""'
      AGE_GRP_SECONDARY-out-of-range:
        element: AGE_GRP_SECONDARY
        rule: In legacy records, AGE_GRP_SECONDARY becomes blank for an age under 13 or over 85.99.
        source: STUDENT 3.4, AGE
        converts: true
        when: legacyAgeOutOfRange
        value: '""'
      # AGE comes last, since the groups go by it.
      AGE-out-of-range:
        element: AGE
        rule: In legacy records, AGE becomes blank for an age under 13 or over 85.99.
        source: STUDENT 3.4, AGE
        converts: true
        when: legacyAgeOutOfRange
        value: '""'

    edits:
      STUDENT-born-by-age-date:
        like: bornByAgeDate
        source: STUDENT 3.4, AGE
        examples:
          passes: [{ BIRTH_DATE: 2026-09-15 }]
          fails: [{ BIRTH_DATE: 2026-09-16 }]
      STUDENT-birth-date-exists:
        rule: The birth date should be a day that exists.
        source: STUDENT 3.4, BIRTH_DATE
        note: A day that does not exist, such as 30 February or 00/00/0000, is a warning and becomes blank, as in the warehouse.
        severity: warning
        when: BIRTH_DATE != ""
        require: isDay(BIRTH_DATE)
        message: The birth date is {BIRTH_DATE}, a day that does not exist, so it becomes blank.
        fix: Correct the birth date. Without one, the student has no age.
        examples:
          passes: [{ BIRTH_DATE: 2000-02-29 }]
          fails: [{ BIRTH_DATE: 2001-02-29 }, { BIRTH_DATE: 00/00/0000 }, { BIRTH_DATE: 4/31/90 }]
