records:
  AA:
    name: Adult education assessment
    description: One record for each assessment of an adult education student.
    about: [annualStudent, partlyKnown]
    length: 25
    key: [SB00, AA01, AA02]

    elements:
      SB00: {}
      AA01:
        like: shortDate
        name: assessment date
        examples: { passes: ["260301"], fails: ["261301"] }
      AA02: { name: assessment result, width: 2 }
