records:
  tblHours:
    about: [student, withYear]
    name: Hours
    description: A student's hours of attendance so far, one row for each program level and period of participation.
    key: [SID, ORGCODE, PROGRAMLEVELCODE, Period]
    label: "{studentLabel}, hours at level {PROGRAMLEVELCODE}"

    elements:
      SID: { required: true }
      ORGCODE: { required: true }
      PROGRAMLEVELCODE: { required: true }
      YEAR: {}
      HOURS:
        like: [decimal, category2]
        name: total hours
        description: "The student's hours at this level: face-to-face plus distance."
        width: 7
        picture: Decimal(6,2)
        number: { min: 0, max: 9999.99, decimals: 2 }
        expected: a number from 0 to 9999.99, with at most 2 decimal places
        example: 12
      F2FHOURS:
        like: [decimal, category2]
        name: face-to-face hours
        description: The student's hours in person at this level.
        aliases: [F2FH0URS]
        width: 7
        picture: Decimal(6,2)
        number: { min: 0, max: 9999.99, decimals: 2 }
        expected: a number from 0 to 9999.99, with at most 2 decimal places
        example: 12
      DISTHOURS:
        like: [decimal, category2]
        name: distance hours
        description: The student's distance education hours at this level.
        width: 7
        picture: Decimal(6,2)
        number: { min: 0, max: 9999.99, decimals: 2 }
        expected: a number from 0 to 9999.99, with at most 2 decimal places
        example: 0
      EMPLID: {}
      Period: { required: true }
      SNAPSHOT_YRQ: {}

    links:
      tlkpProgramLevel: { to: tlkpProgramLevel, on: [PROGRAMLEVELCODE] }

    derivations:
      HOURS:
        rule: HOURS is F2FHOURS plus DISTHOURS.
        source: WABERS 1.1, tblHours, HOURS
        when: F2FHOURS != "" || DISTHOURS != ""
        value: totalHours(HOURS)
        examples:
          passes: [{ HOURS: 40, F2FHOURS: 30 }]
          fails: [{ HOURS: 29.99, F2FHOURS: 30 }]

    edits:
      tblHours-PROGRAMLEVELCODE-known:
        like: inLookupTable
        with: { column: PROGRAMLEVELCODE, table: tlkpProgramLevel, listed: PROGRAMLEVELCODE }
        exists: tlkpProgramLevel
