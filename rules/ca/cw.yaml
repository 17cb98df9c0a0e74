records:
  CW:
    name: CalWORKs work activity
    description: One record for each job that a CalWORKs student held in the term.
    about: student
    length: 80
    coverage: >-
      Checked for its student, dates and TOP code. No code list or edit of the state's is at hand.
    key: [SB00, SC12, SC13, SC14, SC15]

    elements:
      SB00: {}
      SC12: { like: code, name: work activity status, width: 1 }
      SC13: { like: quantity, name: TOP code of the work, width: 6, required: warning, example: "150100" }
      SC14:
        like: longDate
        name: first day of work
        examples: { passes: ["20260901", "20260999", "99999999"], fails: ["09012026"] }
      SC15:
        like: longDate
        name: last day of work
        examples: { passes: ["88888888", ""], fails: ["20260931"] }
      SC16: { like: quantity, name: average weekly hours, width: 2 }
      SC17: { like: quantity, name: highest hourly wage, width: 4 }

    links:
      programArea: { to: TopCodes, on: [[SC13, TOP_CODE]] }

    edits:
      SC13-known-top-code:
        like: knownTopCode
        with: { element: SC13 }
        examples:
          passes: [{ SC13: "150100", TopCodes: [{}] }]
          fails: [{ SC13: "999900", TopCodes: [{}] }]
