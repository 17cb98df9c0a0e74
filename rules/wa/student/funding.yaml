define:
  FUND_SOURCE_CATEGORIES: { 1: 1, 2: 1, 3: 1, 4: 2, 5: 3 }

editShapes:
  # A warning, because only key columns are required.
  neededForFunding:
    rule: A state- or contract-funded student should have a value in $column.
    source: STUDENT 3.4, $column
    severity: warning
    when: FUND_SOURCE_PRIORITY_CATEGORY in ["1", "2"]
    require: $column != ""
    elements: [$column, FUND_SOURCE_PRIORITY_CATEGORY]
    message: 'The student is {FUND_SOURCE_PRIORITY_CATEGORY == "1" ? "state" : "contract"} funded, but has no $column.'
    whenAbsent: The table has no $column column, which state- and contract-funded students need.
    fix: Fill in $column before the student is counted for funding.
    examples:
      passes: [{ FUND_SOURCE_PRIORITY: 4, $column: $valid }, { FUND_SOURCE_PRIORITY: 5, $column: "" }]
      fails: [{ FUND_SOURCE_PRIORITY: 4, $column: "" }, { FUND_SOURCE_PRIORITY: 1, $column: "" }]

records:
  STUDENT:
    elements:
      FUND_SOURCE_INDICATOR:
        like: [indicator, category3, fromClasses]
        name: fund source indicator
        description: How the student's reportable courses are funded.
        note: It has five digits, though the dictionary gives its size as 6.
        picture: Text(6)
        positions:
          [
            fully state funded,
            "partly state funded, supplemental",
            "partly state funded, shared",
            grant or contract,
            student funded,
          ]
        expected: 5 digits, each 0 or 1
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
        like: [numberCode, category3, fromClasses]
        name: reportable status
        description: Whether the student can be counted for state funding.
        picture: Decimal(1,0)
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
        rule: A state-funded student should have a residency status.
        source: STUDENT 3.4, RESIDENT_STATUS
        note: A column that the dictionary requires for funding is a warning when blank, and one warning for the table when absent.
        severity: warning
        when: FUND_SOURCE_PRIORITY_CATEGORY == "1"
        require: RESIDENT_STATUS != ""
        elements: [RESIDENT_STATUS, FUND_SOURCE_PRIORITY_CATEGORY]
        message: The student is state funded, but has no RESIDENT_STATUS.
        whenAbsent: The table has no RESIDENT_STATUS column, which state-funded students need.
        fix: Fill in RESIDENT_STATUS before the student is counted for funding.
        examples:
          passes: [{ FUND_SOURCE_PRIORITY: 3, RESIDENT_STATUS: 1 }, { FUND_SOURCE_PRIORITY: 4, RESIDENT_STATUS: "" }]
          fails: [{ FUND_SOURCE_PRIORITY: 3, RESIDENT_STATUS: "" }]
      STUDENT-SEX-needed-for-funding: { like: neededForFunding, with: { column: SEX, valid: X } }
      STUDENT-CITZ_STAT-needed-for-funding: { like: neededForFunding, with: { column: CITZ_STAT, valid: IM } }
      STUDENT-DISABILITY-needed-for-funding: { like: neededForFunding, with: { column: DISABILITY, valid: "N" } }
      STUDENT-LIM_ENGL_IND-needed-for-funding: { like: neededForFunding, with: { column: LIM_ENGL_IND, valid: "N" } }
      STUDENT-PLAN_ATTND-needed-for-funding:
        like: neededForFunding
        with: { column: PLAN_ATTND, valid: 11 }
        rule: In legacy records, a state- or contract-funded student should have a value in PLAN_ATTND.
        when: '!onPeopleSoft && FUND_SOURCE_PRIORITY_CATEGORY in ["1", "2"]'
        examples:
          passes: [{ FUND_SOURCE_PRIORITY: 4, PLAN_ATTND: 11, term: C121 }, { FUND_SOURCE_PRIORITY: 4, PLAN_ATTND: "" }]
          fails: [{ FUND_SOURCE_PRIORITY: 4, PLAN_ATTND: "", term: C121 }]
      STUDENT-reportable-has-fund-source:
        rule: A student with MIS_STAT 1 or 2 should have a fund source.
        source: STUDENT 3.4, FUND_SOURCE_INDICATOR
        severity: warning
        when: MIS_STAT in ["1", "2"]
        require: FUND_SOURCE_INDICATOR != "00000"
        message: MIS_STAT is {MIS_STAT}, but FUND_SOURCE_INDICATOR is 00000, which marks a student who is not reportable.
        fix: Report the student's fund sources, or MIS_STAT 0.
        examples:
          passes: [{ MIS_STAT: 0, FUND_SOURCE_INDICATOR: "00000" }]
          fails: [{ MIS_STAT: 2, FUND_SOURCE_INDICATOR: "00000" }]
      STUDENT-FEE_PAY-form: { like: couldBeCode, with: { column: FEE_PAY, where: STUDENT 3.4 } }
