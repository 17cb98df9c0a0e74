records:
  SL:
    name: Student placement
    description: One record for each placement of a student in English, ESL or math.
    about: annualStudent
    length: 28
    coverage: >-
      Checked for its student and date. No code list or edit of the state's is at hand.
    key: [SB00, SL01, SL02, SL06]

    elements:
      SB00: {}
      SL01:
        like: shortDate
        name: placement date
        examples: { passes: ["260301"], fails: ["260230"] }
      SL02: { like: code, name: placement type, width: 1 }
      SL03: { like: code, name: placed by high school record, width: 1 }
      SL04: { like: code, name: placed by guided self-placement, width: 1 }
      SL05: { like: code, name: placed by test, width: 1 }
      SL06: { like: code, name: placement level, width: 1 }
