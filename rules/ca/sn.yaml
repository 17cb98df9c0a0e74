records:
  SN:
    name: Student nursing
    description: One record a year for each student in, or applying to, each nursing program.
    about: annualStudent
    length: 47
    office: instruction
    complete: true
    coverage: Every edit in the state's dictionary is run.
    key: [SB00, SP04]
    label: "{studentName}, program {SP04}"

    elements:
      SB00: {}
      SP04:
        required: true
        examples: { passes: ["12345"], fails: [""] }
      SN01:
        name: nursing status
        from: "260"
        required: true
        codes: { A: "Applied, not selected", B: "Selected, not enrolled", C: Enrolled, D: Left without completing }
        examples: { passes: [A, D], fails: [E, X, ""] }
      SN02:
        name: TEAS score
        description: The composite score on the Test of Essential Academic Skills.
        from: "260"
        width: 3
        required: true
        number: {}
        picture: X(03)
        codes: { AAA: "Passed, score unknown", XXX: Unknown, YYY: Not taken }
        pattern: '0\d\d|100'
        expected: a score from 000 to 100
        decode: ""
        unknown: [XXX]
        examples: { passes: ["000", "100", AAA, XXX, YYY], fails: ["101", "85", BBB, ""] }
      SN03:
        name: NCLEX result
        from: "260"
        required: true
        codes: { A: Passed, B: Passed on a retake, C: Did not pass, X: Unknown, Y: Not taken }
        unknown: [X]
        examples: { passes: [A, B, C, X, Y], fails: [D, ""] }
      SN04:
        name: NCLEX date
        from: "260"
        required: true
        date: YYMMDD
        codes: { "888888": Unknown, "999999": Not taken }
        unknown: ["888888"]
        example: "260824"
        examples: { passes: ["260615", "888888", "999999"], fails: ["261315", "000000", ""] }
      SN05:
        like: flags
        name: languages
        from: "260"
        required: true
        pattern: "[YNX]{14}"
        expected: 14 letters that are each Y, N or X
        unknown: [XXXXXXXXXXXXXX]
        example: NNNNNNNNNNNNNN
        examples: { passes: [YNXYNXYNXYNXYN], fails: [YNXYNXYNXYNXY, YNXYNXYNXYNXY1, ""] }
        positions:
          - American Sign Language
          - Spanish
          - Chinese
          - Tagalog
          - Vietnamese
          - Korean
          - Japanese
          - German
          - Farsi
          - Armenian
          - French
          - Russian
          - Arabic
          - Languages of India

    edits:
      SN-student-missing:
        examples:
          passes:
            - {}
            - { SB: [], earlier: [{ term: "257" }] }
            - { SN: [{ SB00: D00009999 }], earlier: [{ term: "257" }] }
            - { SN: [{ SB00: D00009999 }], SI: [{ SB00: D00009999 }] }
          fails: [{ SN: [{ SB00: D00009999 }] }, { SB: [], earlier: [] }]

      SN03-matches-date:
        rule: NCLEX result Y and NCLEX date 999999 both mean not taken, so each requires the other.
        source: Data Element Dictionary, SN03
        severity: error
        from: "260"
        require: (SN03 == "Y") == (SN04 == "999999")
        message: "The NCLEX result is {SN03} and its date is {sayDate(SN04)}: only one of them says not taken."
        fix: Report Y and 999999 if the exam was not taken. Otherwise give its date, or 888888 if that is unknown.
        examples:
          passes: [{ SN03: Y, SN04: "999999" }, { SN03: X, SN04: "888888" }, { SN03: C, SN04: "260615" }]
          fails: [{ SN03: Y, SN04: "260615" }, { SN03: Y, SN04: "888888" }, { SN03: X, SN04: "999999" }]
          says: Jun 15, 2026
