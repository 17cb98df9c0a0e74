records:
  AA:
    name: Adult education assessment
    description: One record for each assessment of an adult education student.
    about: annualStudent
    length: 25
    coverage: >-
      Checked for its student, its date and repeats. The codes of the result are not at hand.
    key: [SB00, AA01, AA02]

    elements:
      SB00: {}
      AA01:
        like: shortDate
        name: assessment date
        examples: { passes: ["260301"], fails: ["261301"] }
      AA02: { like: code, name: assessment result, width: 2 }
