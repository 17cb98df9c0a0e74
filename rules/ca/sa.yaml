records:
  SA:
    name: Student assessment
    description: One record for each assessment that a student took.
    about: [student, partlyKnown]
    length: 40
    key: [SB00, SA01, SA04, SA05]

    elements:
      SB02: { width: 3, unused: true }
      SB00: {}
      SA01: { name: assessment instrument, width: 4 }
      SA03: { name: accommodation, width: 4, protection: sensitive }
      SA04: { name: purpose, width: 2 }
      SA05:
        like: shortDate
        name: assessment date
        examples: { passes: ["260901"], fails: ["2609"] }
