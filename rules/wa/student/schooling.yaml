# The student's education before this quarter.
define:
  leftSchoolThisYear: number(HI_SCHL_LAST_YR) == calendarYearOf(term) % 100

editShapes:
  notAfterThisQuarter:
    rule: $column should not be after the quarter reported.
    source: STUDENT 3.4, $column
    severity: warning
    kind: integrity
    when: $column != ""
    require: since($column)
    message: $column is {termName($column)}, but the student is already enrolled in {termName(term)}.
    fix: Give the student's first quarter, which is this one at the latest.

records:
  STUDENT:
    elements:
      HI_SCHL:
        like: [outsideCode, lettersAndDigits, category3]
        name: high school
        description: "The student's high school: three characters in the legacy system, or a PeopleSoft organization id."
        width: 9
        normalize: padDigits(value, 3)
        example: 101
      HI_SCHL_COUNTY:
        like: [county, category3]
        name: high school county
        description: The county of the last high school attended.
      HI_SCHL_GRAD:
        like: [yesNo, category3]
        name: high school graduate flag
        description: The student has graduated from high school.
        valid: '!since("A341") && value.matches("^[A-Z0-9]$")'
        expected: Y or N
      HI_SCHL_LAST_YR:
        like: [code, category3]
        name: last year of high school
        description: The last two digits of the last year in which the student attended high school.
        width: 2
        pattern: \d{2}
        expected: 2 digits
        example: 19
      RECENT_HI_SCHL:
        like: [yesNo, category3]
        name: recent high school flag
        description: "In fall only: the student finished high school in this calendar year."
      PRIOR_EDUC:
        like: [code, category3]
        name: prior education
        description: The student's education before enrolling.
        note: "99 and XX pass: the dictionary leaves them out of its list, but names them."
        codes:
          10: Less than 9th Grade
          11: Less than high school graduation
          12: GED
          13: High school graduate
          14: Some post high school, no degree or certificate
          15: Certificate (less than two years)
          16: Associate Degree
          17: Bachelor's degree or above
          83: { label: Tech Prep, from: 9451 }
          90: Other
          99: No response
          XX: Not required
      PREV_COL_1:
        like: category3
        name: previous college
        description: The IPEDS number of a college where the student earned credits, or a number starting with SYS.
        note: The dictionary requires it for state funding, but a blank passes, since SOURCE 4 needs one.
        width: 6
        pattern: \d{6}|SYS\w{1,3}
        normalize: asCode(value)
        expected: a six-digit IPEDS number, or a code starting with SYS
        coverage: "Only the form is checked: the list of colleges is not in the dictionary."
        example: SYS001
      SOURCE:
        like: [code, category3]
        name: source
        description: Whether the student is continuing, transferring, returning or new.
        coverage: Only a continuing student can be told from earlier accepted quarters. Otherwise the reported value stands.
        codes: { 1: Continuing Student, 2: Transfer Student, 3: Former Student, 4: New Student }
      STATE_START:
        like: [code, category3]
        name: first state enrollment
        description: Marks the student's first state-funded quarter at the college.
        coverage: It depends on every quarter that the student ever attended, so the reported value stands.
        codes: { 1: First state enrollment, 2: First state enrollment after seven or more years }
      FIRST_SYSTEM_YRQ:
        like: [yearAndQuarter, category2]
        name: first quarter in the system
        description: The student's first quarter at any of the state's colleges.
        coverage: It depends on every quarter that the student ever attended, so the reported value stands.
      YRQ_ACT_START:
        like: [yearAndQuarter, category2]
        name: first quarter registered
        description: The quarter in which the student first registered, with or without courses.
        coverage: It depends on every quarter that the student ever attended, so the reported value stands.

    derivations:
      HI_SCHL:
        rule: At a PeopleSoft college, a blank HI_SCHL takes the last value found in the student's accepted quarters.
        source: STUDENT 3.4, HI_SCHL
        severity: none
        when: onPeopleSoft
        value: lastFound("HI_SCHL")
      HI_SCHL_GRAD:
        rule: At a PeopleSoft college, a blank HI_SCHL_GRAD takes the value from the student's last accepted quarter.
        source: STUDENT 3.4, HI_SCHL_GRAD
        severity: none
        when: onPeopleSoft
        value: lastQuarter("HI_SCHL_GRAD")
      HI_SCHL_LAST_YR:
        rule: At a PeopleSoft college, a blank HI_SCHL_LAST_YR takes the value from the student's last accepted quarter.
        source: STUDENT 3.4, HI_SCHL_LAST_YR
        severity: none
        when: onPeopleSoft
        value: lastQuarter("HI_SCHL_LAST_YR")
      PRIOR_EDUC:
        rule: At a PeopleSoft college, a blank PRIOR_EDUC takes the value from the student's last accepted quarter.
        source: STUDENT 3.4, PRIOR_EDUC
        severity: none
        when: onPeopleSoft
        value: lastQuarter("PRIOR_EDUC")
      PREV_COL_1:
        rule: At a PeopleSoft college, a blank PREV_COL_1 takes the value from the student's last accepted quarter.
        source: STUDENT 3.4, PREV_COL_1
        severity: none
        when: onPeopleSoft
        value: lastQuarter("PREV_COL_1")
      RECENT_HI_SCHL:
        rule: RECENT_HI_SCHL is blank except in fall. In legacy records, it is then Y when HI_SCHL_LAST_YR is the current calendar year.
        source: STUDENT 3.4, RECENT_HI_SCHL
        note: With a GED (PRIOR_EDUC 12) a reported Y stands, since the table has no GED year. At a PeopleSoft college any value reported in fall stands.
        value: >-
          !inFall ? ""
          : HI_SCHL_LAST_YR == "" ? unknown()
          : (leftSchoolThisYear ? HI_SCHL_GRAD == "N" : PRIOR_EDUC == "12") ? unknown()
          : onPeopleSoft ? either(RECENT_HI_SCHL, yesOrNo(leftSchoolThisYear))
          : yesOrNo(leftSchoolThisYear)
        because: >-
          {inFall
          ? "The last year of high school is " + HI_SCHL_LAST_YR + ", and this is " + string(calendarYearOf(term)) + "."
          : "It is reported only in fall."}
        examples:
          passes: [{ RECENT_HI_SCHL: Y }, { RECENT_HI_SCHL: Y, HI_SCHL_LAST_YR: 15, PRIOR_EDUC: 12, term: C012 }]
          fails:
            [{ RECENT_HI_SCHL: Y, term: C673 }, { RECENT_HI_SCHL: Y, HI_SCHL_LAST_YR: 15, PRIOR_EDUC: 13, term: C012 }]
      SOURCE:
        rule: SOURCE should be 1 for a student whom this college reported in the quarter before.
        source: STUDENT 3.4, SOURCE
        severity: warning
        # For fall, both summer and spring count as the quarter before.
        when: "quartersSinceLastHere() <= (inFall ? 2 : 1)"
        value: '"1"'
        because: The college reported this student in the quarter before.
        examples:
          passes:
            [
              { SOURCE: 1, earlier: [{ term: C671, college: "080" }] },
              { SOURCE: 3, earlier: [{ term: C563, college: "080" }] },
            ]
          fails: [{ SOURCE: 4, earlier: [{ term: C564, college: "080" }] }]

    edits:
      STUDENT-FIRST_SYSTEM_YRQ-not-later:
        like: notAfterThisQuarter
        with: { column: FIRST_SYSTEM_YRQ }
        examples:
          passes: [{ FIRST_SYSTEM_YRQ: C672 }]
          fails: [{ FIRST_SYSTEM_YRQ: C673 }]
      STUDENT-YRQ_ACT_START-not-later:
        like: notAfterThisQuarter
        with: { column: YRQ_ACT_START }
        examples:
          passes: [{ YRQ_ACT_START: 8902 }]
          fails: [{ YRQ_ACT_START: C781 }]
      STUDENT-new-student-no-college:
        rule: A new student (SOURCE 4) should have no previous college.
        source: STUDENT 3.4, SOURCE
        severity: warning
        when: SOURCE == "4"
        require: PREV_COL_1 == ""
        message: SOURCE is 4, a new student, but the previous college is {PREV_COL_1}.
        fix: Report a student who comes from another college as SOURCE 2, or clear PREV_COL_1.
        examples:
          passes: [{ SOURCE: 4 }, { SOURCE: 2, PREV_COL_1: SYS001 }]
          fails: [{ SOURCE: 4, PREV_COL_1: SYS001 }]
      STUDENT-new-student-starts-now:
        rule: A new student (SOURCE 4) should not have registered in an earlier quarter.
        source: STUDENT 3.4, SOURCE
        severity: warning
        when: SOURCE == "4" && YRQ_ACT_START != ""
        require: YRQ_ACT_START >= term
        message: SOURCE is 4, a new student, but the student first registered in {quarterName(YRQ_ACT_START)}.
        fix: Report a student who was here before as SOURCE 1 or 3, or correct YRQ_ACT_START.
        examples:
          passes: [{ SOURCE: 4, YRQ_ACT_START: C672 }]
          fails: [{ SOURCE: 4, YRQ_ACT_START: C671 }, { SOURCE: 4, YRQ_ACT_START: 9902 }]
