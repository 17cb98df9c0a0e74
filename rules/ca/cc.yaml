records:
  CC:
    name: College calendar
    description: One record for each day of the coming academic year.
    about: default
    length: 20
    office: instruction
    coverage: >-
      Checked only for repeated days and for values that no code could be. No code list or edit of the state's is at
      hand.
    key: [CC01]
    label: Day {CC01}

    elements:
      CC01:
        like: quantity
        name: day of the year
        width: 3
        required: true
        example: "001"
        examples: { passes: ["365"], fails: [""] }
      CC02: { like: code, name: principal term, width: 1, example: C }
      CC03: { like: code, name: overlapping term, width: 1 }
      CC04: { like: code, name: instruction status, width: 1 }
      CC05: { like: code, name: flex status, width: 1 }
      CC06: { like: code, name: census status, width: 1 }
      CC07: { like: code, name: holiday status, width: 1 }
      CC08: { like: code, name: exam status, width: 1 }
