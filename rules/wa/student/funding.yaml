define:
  FUND_SOURCE_CATEGORIES: { 1: 1, 2: 1, 3: 1, 4: 2, 5: 3 }

records:
  STUDENT:
    elements:
      FUND_SOURCE_INDICATOR:
        like: [indicator, category3]
        name: fund source indicator
        description: How the student's reportable courses are funded.
        picture: Text(6)
        positions: [fully state funded, "partly state funded, supplemental", "partly state funded, shared", grant or contract, student funded]
        expected: 5 digits, each 0 or 1
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
        example: 10000
      FUND_SOURCE_PRIORITY:
        like: [code, category3]
        name: first fund source
        description: The first of the student's fund sources. Blank for a student who is not reportable.
        codes:
          1: Fully State Supported
          2: Partially State Funded, Supplemental
          3: Partially State Funded, Shared
          4: Contract Funded
          5: Student Funded
      FUND_SOURCE_PRIORITY_CATEGORY:
        like: [code, category3]
        name: fund source category
        description: The first fund source, in three categories.
        codes: { 1: State Supported, 2: Contract Funded, 3: Student Funded }
      MIS_STAT:
        like: [numberCode, category3]
        name: reportable status
        description: Whether the student can be counted for state funding.
        picture: Decimal(1,0)
        coverage: "Only the value is checked: it comes from class records, which are not in this table."
        codes: { 0: Not reportable, 1: Reportable, 2: Contract Enrollment }
      FEE_PAY:
        like: [outsideCode, code, category3]
        name: fee pay status
        description: "The level of tuition and fees paid. Use with caution: a student's courses may differ in it."
        width: 2
        example: "01"
      RESIDENT_STATUS:
        like: [code, category3]
        name: residency
        description: Whether the student is a Washington resident for tuition.
        unknown: [3]
        codes: { 1: Resident, 2: Non-Resident, 3: Undetermined/Unknown }

    derivations:
      FUND_SOURCE_PRIORITY:
        rule: FUND_SOURCE_PRIORITY is the position of the first 1 in FUND_SOURCE_INDICATOR, and blank when there is none.
        source: STUDENT 3.4, FUND_SOURCE_PRIORITY
        when: FUND_SOURCE_INDICATOR != ""
        value: 'FUND_SOURCE_INDICATOR.contains("1") ? positionsOn(FUND_SOURCE_INDICATOR)[0] : ""'
        examples:
          passes: [{ FUND_SOURCE_INDICATOR: "00011", FUND_SOURCE_PRIORITY: 4 }]
          fails: [{ FUND_SOURCE_INDICATOR: "00011", FUND_SOURCE_PRIORITY: 5 }]
      FUND_SOURCE_PRIORITY_CATEGORY:
        rule: FUND_SOURCE_PRIORITY_CATEGORY is 1 for priorities 1 to 3, 2 for priority 4, and 3 for priority 5.
        source: STUDENT 3.4, FUND_SOURCE_PRIORITY_CATEGORY
        when: FUND_SOURCE_PRIORITY != "" || FUND_SOURCE_INDICATOR != ""
        value: 'FUND_SOURCE_PRIORITY in FUND_SOURCE_CATEGORIES ? FUND_SOURCE_CATEGORIES[FUND_SOURCE_PRIORITY] : ""'
        examples:
          passes: [{ FUND_SOURCE_INDICATOR: "00000" }]
          fails: [{ FUND_SOURCE_INDICATOR: "00000", FUND_SOURCE_PRIORITY_CATEGORY: 3 }]

    edits:
      STUDENT-needed-for-state-funding:
        rule: A state-funded student should have a residency status and a limited English indicator.
        source: STUDENT 3.4, RESIDENT_STATUS and LIM_ENGL_IND
        note: A warning, because only key columns are required. Columns whose blank means “not reported” are left out.
        severity: warning
        when: FUND_SOURCE_PRIORITY_CATEGORY == "1"
        require: RESIDENT_STATUS != "" && LIM_ENGL_IND != ""
        message: >-
          The student is state funded, but has no
          {(named(RESIDENT_STATUS == "", "RESIDENT_STATUS") + named(LIM_ENGL_IND == "", "LIM_ENGL_IND")).join(" or ")}.
        fix: Fill in the blank columns before the student is counted for funding.
        examples:
          passes: [{ FUND_SOURCE_PRIORITY: 3, LIM_ENGL_IND: N, RESIDENT_STATUS: 1 }]
          fails: [{ FUND_SOURCE_PRIORITY: 3, LIM_ENGL_IND: N }]
