records:
  SA:
    name: Student assessment
    description: One record for each assessment that a student took.
    about: student
    length: 40
    coverage: >-
      Checked for its student and date. No code list or edit of the state's is at hand.
    key: [SB00, SA01, SA04, SA05]

    elements:
      SB02: { width: 3, unused: true }
      SB00: {}
      SA01: { like: code, name: assessment instrument, width: 4 }
      SA03: { like: code, name: accommodation, width: 4, protection: sensitive }
      SA04: { like: code, name: purpose, width: 2 }
      SA05:
        like: shortDate
        name: assessment date
        examples: { passes: ["260901"], fails: ["2609"] }
