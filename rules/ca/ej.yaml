define:
  weeklyHours: assignments.map(assignment, amountOrZero(assignment.EJ04)).sum()

records:
  EJ:
    name: Employee assignment
    description: One record for each assignment that an employee holds at the fall census.
    about: default
    length: 80
    office: human resources
    districtWide: true
    coverage: >-
      Checked for its numbers, weekly hours and employee. Of the pairs of assignment type and classification that
      the state refuses, one is known. The code lists are not at hand.
    key: [EB00, EJ01, EJ02, EJ03]
    person: [EB00]
    label: Employee {EB00}, assignment {EJ01} {EJ03}

    elements:
      EB00: {}
      EJ01:
        like: code
        name: assignment type
        width: 2
        required: true
        example: "11"
        examples: { passes: [CN], fails: [""] }
      EJ02:
        like: code
        name: leave status
        width: 1
        required: true
        example: "1"
        examples: { passes: [Y], fails: [""] }
      EJ03:
        like: code
        name: account code
        width: 6
        required: true
        example: "111111"
        examples: { passes: ["150100"], fails: [""] }
      EJ04:
        name: weekly hours
        width: 3
        required: warning
        number: { max: 60, decimals: 1 }
        codes: { "888": Not applicable, "999": Unknown }
        source: Data Element Dictionary, EJ04
        example: "400"
        examples: { passes: ["000", "600", "999"], warns: [""], fails: ["601", "40."] }
      EJ05:
        name: hourly rate
        width: 5
        number: { decimals: 2 }
        example: "00000"
        examples: { passes: ["07500"], fails: ["75.00"] }
      EJ06: { width: 4, unused: true }
      EJ07: { width: 6, unused: true }
      EJ08:
        name: full-time equivalent percent
        width: 5
        number: { decimals: 2 }
        example: "10000"
        examples: { passes: ["10000"], fails: ["100"] }

    links:
      employee: { to: EB, on: [EB00] }
      assignments: { to: EJ, on: [EB00], many: true }

    edits:
      EJ-employee-missing:
        rule: An assignment's employee should be in the EB file.
        source: Inferred from the record layouts
        note: >-
          A warning, because no source says that the state rejects it. The assignment cannot be checked without it.
        severity: warning
        exists: employee
        message: Employee {EB00} is not in the EB file.
        fix: Add the employee to the EB file, or correct the id here.
        examples: { passes: [{}], fails: [{ EJ: [{}, { EB00: E00000002 }] }] }

      EJ04-teaching-hours:
        rule: A teaching assignment should have weekly hours above zero.
        source: Data Element Dictionary, the notes on EJ04
        severity: warning
        when: part(EJ01, 0, 1) in ["C", "N"]
        require: EJ04 != "000"
        message: The assignment type is {EJ01} (teaching), but the weekly hours are 000.
        fix: Enter the weekly hours, or correct the assignment type.
        examples:
          passes: [{ EJ01: CN, EJ04: "001" }, { EJ01: AN, EJ04: "000" }]
          fails: [{ EJ01: CN, EJ04: "000" }, { EJ01: NN, EJ04: "000" }]

      EJ04-weekly-total:
        rule: An employee's assignments may total at most 80 hours a week.
        source: A college's log of the state's errors
        severity: error
        require: weeklyHours <= 80
        message: The employee's assignments total {fixed(weeklyHours, 1)} hours a week.
        fix: Correct the hours, or leave out assignments that had ended by the census.
        examples:
          passes: [{ EJ: [{}, { EJ01: "22" }] }, { EJ: [{ EJ04: "500" }, { EJ04: "500" }] }, { EJ04: "999" }]
          fails: [{ EJ: [{}, { EJ01: "22", EJ04: "401" }] }]
          says: 80.1 hours

      EJ01-suits-classification:
        rule: An employee with classification T cannot hold an assignment of type SN.
        source: A college's log of the state's errors
        note: The state refuses other pairs too, but this is the only one known.
        severity: error
        when: EB08 == "T"
        require: EJ01 != "SN"
        message: The assignment type is SN, but the employee's classification is T.
        fix: Correct the assignment type, or the classification in the EB file.
        examples: { passes: [{ EJ01: SN }, { EB08: T }], fails: [{ EJ01: SN, EB08: T }] }
