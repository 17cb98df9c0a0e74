records:
  CC:
    name: College calendar
    description: One record for each day of the coming academic year.
    about: [default, partlyKnown]
    length: 20
    office: instruction
    key: [CC01]
    label: Day {CC01}

    elements:
      CC01:
        name: day of the year
        width: 3
        required: true
        example: "001"
        examples: { passes: ["365"], fails: [""] }
      CC02: { name: principal term, width: 1 }
      CC03: { name: overlapping term, width: 1 }
      CC04: { name: instruction status, width: 1 }
      CC05: { name: flex status, width: 1 }
      CC06: { name: census status, width: 1 }
      CC07: { name: holiday status, width: 1 }
      CC08: { name: exam status, width: 1 }
