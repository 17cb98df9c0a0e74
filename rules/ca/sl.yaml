records:
  SL:
    name: Student placement
    description: One record for each placement of a student in English, ESL or math.
    about: [annualStudent, partlyKnown]
    length: 28
    key: [SB00, SL01, SL02, SL06]

    elements:
      SB00: {}
      SL01:
        like: shortDate
        name: placement date
        examples: { passes: ["260301"], fails: ["260230"] }
      SL02: { name: placement type, width: 1 }
      SL03: { name: placed by high school record, width: 1 }
      SL04: { name: placed by guided self-placement, width: 1 }
      SL05: { name: placed by test, width: 1 }
      SL06: { name: placement level, width: 1 }
