records:
  STUDENT:
    elements:
      SEX:
        like: [code, category3]
        name: sex
        description: The student's legal sex.
        codes:
          F: Female
          M: Male
          N: Non-binary in PeopleSoft; becomes X
          U: Unknown in PeopleSoft; becomes blank
          X: Not exclusively male or female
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
        coverage: "Only the length is checked: colleges built the code in different ways."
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
