define:
  exactAge: exactYears(BIRTH_DATE, ageDate)
  nearestAge: round(exactAge * 4.0) / 4.0
  reportsAgeNear(years): AGE != "" && abs(number(AGE) - years) < 0.25000001
  broadAgeGroup(years): 'years < 20 ? "1" : years < 30 ? "2" : years < 40 ? "3" : "4"'
  fiveYearAgeGroup(years): >-
    years < 20 ? "A" : years < 25 ? "B" : years < 30 ? "C" : years < 35 ? "D" : years < 40 ? "E" : years < 45 ? "F"
    : years < 50 ? "G" : years < 55 ? "H" : years < 60 ? "I" : years < 65 ? "J" : "K"
  legacyAgeOutOfRange: AGE != "" && !onPeopleSoft && (number(AGE) < 13 || number(AGE) >= 86)

records:
  STUDENT:
    elements:
      BIRTH_DATE:
        like: [date, category3]
        name: birth date
        description: The student's date of birth.
        picture: Datetime
      AGE:
        like: [decimal, category3]
        name: age
        description: Age on the quarter's first day, to a quarter of a year. Legacy ages under 13 or over 85.99 become blank.
        width: 6
        picture: Decimal(5,2)
        number: { min: 0, max: 999.99, decimals: 2 }
        expected: a number from 0 to 999.99, with at most 2 decimal places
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
      AGE:
        rule: AGE is the age from BIRTH_DATE on the quarter's first day, within 0.25.
        source: STUDENT 3.4, AGE
        when: BIRTH_DATE != ""
        # Rounding stops at .75, because a student is 19 until their 20th birthday and the age groups must say so.
        value: >-
          reportsAgeNear(exactAge) || reportsAgeNear(nearestAge) ? AGE
          : string(min(nearestAge, floor(exactAge) + 0.75))
        examples:
          passes: [{ BIRTH_DATE: 1996-09-15, AGE: 30.25 }]
          fails: [{ BIRTH_DATE: 1996-09-15, AGE: 30.26 }]
      AGE_GRP_PRIMARY:
        rule: "AGE_GRP_PRIMARY is the group of AGE's whole years: under 20, 20-29, 30-39, or 40 and above."
        source: STUDENT 3.4, AGE_GRP_PRIMARY
        when: AGE != ""
        value: broadAgeGroup(number(AGE))
        examples:
          passes: [{ AGE: 29.99, AGE_GRP_PRIMARY: 2 }]
          fails: [{ AGE: 29.99, AGE_GRP_PRIMARY: 3 }]
      AGE_GRP_SECONDARY:
        rule: AGE_GRP_SECONDARY is the five-year group of AGE's whole years, from A (under 20) to K (65 and above).
        source: STUDENT 3.4, AGE_GRP_SECONDARY
        when: AGE != ""
        value: fiveYearAgeGroup(number(AGE))
        examples:
          passes: [{ AGE: 55, AGE_GRP_SECONDARY: I }]
          fails: [{ AGE: 55, AGE_GRP_SECONDARY: H }]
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
