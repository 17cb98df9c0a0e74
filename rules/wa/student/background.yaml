records:
  STUDENT:
    elements:
      SEX:
        like: sex
        description: The student's legal sex.
      FAM_STAT:
        like: [code, category3]
        name: family status
        description: Whether the student has a partner and dependents.
        codes:
          11: Single parent with children or other dependents
          12: Couple with children or other dependents
          13: Without children or other dependents
          90: Other
      FIRST_GENERATION:
        like: [code, category3]
        name: first-generation status
        description: Neither of the student's parents has a college degree.
        unknown: [U]
        codes: { N: No, U: Unknown, Y: Yes }
      ECON_DISAD_IND:
        like: [yesNo, category3]
        name: economic disadvantage flag
        description: The student has need-based aid or a need-based waiver, or is in a program for people on low incomes.
        coverage: "Only the code is checked: aid and waivers are not in this table."
      DISABILITY:
        like: [yesNo, category4]
        name: disability
        description: The student has reported a disability.
      REGISTERED_DISABILITY:
        like: [yesNo, category4]
        name: registered disability
        description: The college's disability services have approved an accommodation.
        picture: CHAR(1)
      HEALTH_LIM:
        like: [outsideCode, category4]
        name: health limitation
        description: The kind of disability. REGISTERED_DISABILITY replaced it in 2023-24.
        width: 4
        until: C341
        coverage: "Only the length and the first character are checked: colleges built the rest in different ways."
        example: 1A

    derivations:
      SEX:
        rule: PeopleSoft's N for SEX becomes X, and its U becomes blank.
        source: STUDENT 3.4, SEX
        converts: true
        when: SEX in ["N", "U"]
        value: 'SEX == "N" ? "X" : ""'
      FIRST_GENERATION:
        rule: FIRST_GENERATION becomes Y for a student who was Y in any earlier accepted quarter.
        source: STUDENT 3.4, FIRST_GENERATION
        converts: true
        when: wasEver("FIRST_GENERATION", "Y")
        value: '"Y"'
      DISABILITY:
        rule: At a PeopleSoft college, a blank DISABILITY takes the last value that the same college reported.
        source: STUDENT 3.4, DISABILITY
        severity: none
        note: Category 4 data never passes from one college to another.
        when: onPeopleSoft
        value: lastFoundHere("DISABILITY")

    edits:
      STUDENT-health-limitation-category:
        rule: HEALTH_LIM should start with one of the eight numbered categories.
        source: STUDENT 3.4, HEALTH_LIM
        severity: warning
        until: C341
        when: HEALTH_LIM != ""
        require: HEALTH_LIM.matches("^[1-8][A-Z0-9]*$")
        message: HEALTH_LIM is not a category from 1 to 8, followed by its subcategories.
        fix: Start the code with its category, or leave it blank for a student with no limitation.
        examples:
          passes: [{ HEALTH_LIM: 8S, term: C232 }]
          fails: [{ HEALTH_LIM: 9A, term: C232 }, { HEALTH_LIM: "N", term: C232 }]
      STUDENT-workfirst-is-disadvantaged:
        rule: At a PeopleSoft college, a WorkFirst student should be marked economically disadvantaged.
        source: STUDENT 3.4, ECON_DISAD_IND
        severity: warning
        when: onPeopleSoft && ECON_DISAD_IND == "N"
        require: '!WORK_ATTND.matches("^(60|7.)$")'
        message: ECON_DISAD_IND is N, but work status {WORK_ATTND} is WorkFirst.
        fix: Report ECON_DISAD_IND as Y, or correct the work status.
        examples:
          passes: [{ ECON_DISAD_IND: N, WORK_ATTND: 80 }, { ECON_DISAD_IND: N, WORK_ATTND: 76, term: C121 }]
          fails: [{ ECON_DISAD_IND: N, WORK_ATTND: 76 }, { ECON_DISAD_IND: N, WORK_ATTND: 50 }]
