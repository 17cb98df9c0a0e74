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
        like: [decimal6_2, category2]
        name: total hours
        description: "The student's hours at this level: face-to-face plus distance."
        example: 12
      F2FHOURS:
        like: [decimal6_2, category2]
        name: face-to-face hours
        description: The student's hours in person at this level.
        note: The scanned heading F2FH0URS is read as F2FHOURS.
        aliases: [F2FH0URS]
        example: 12
      DISTHOURS:
        like: [decimal6_2, category2]
        name: distance hours
        description: The student's distance education hours at this level.
        example: 0
      EMPLID: {}
      Period: { required: true }
      SNAPSHOT_YRQ: {}

    links:
      hours: { to: tblHours, on: [SID], many: true, brings: [Period, PROGRAMLEVELCODE, HOURS, F2FHOURS, DISTHOURS] }
      enrollments:
        { to: tblCourseEnrollments, on: [SID], many: true, brings: [COURSEID, Period, TOTALHOURS, F2FHOURS, DISTHOURS] }
      tlkpProgramLevel: { to: tlkpProgramLevel, on: [PROGRAMLEVELCODE] }

    derivations:
      HOURS:
        rule: HOURS is F2FHOURS plus DISTHOURS.
        source: WABERS 1.1, tblHours, HOURS
        note: With one part blank, any total that is at least the other passes.
        when: F2FHOURS != "" || DISTHOURS != ""
        value: totalHours(HOURS, F2FHOURS, DISTHOURS)
        examples:
          passes: [{ HOURS: 40, F2FHOURS: 30 }]
          fails: [{ HOURS: 29.99, F2FHOURS: 30 }]

    edits:
      tblHours-PROGRAMLEVELCODE-known:
        like: inLookupTable
        with: { column: PROGRAMLEVELCODE, table: tlkpProgramLevel, listed: PROGRAMLEVELCODE }
        exists: tlkpProgramLevel
      tblHours-match-classes:
        rule: A period's hours in tblHours should be within one of those in tblCourseEnrollments.
        source: WABERS 1.1, tblHours, HOURS
        note: A warning, because corrections hours are loaded apart.
        severity: warning
        # Said once, on the period's first row.
        when: size(hoursAtLevels) > 0 && hoursAtLevels[0].PROGRAMLEVELCODE == PROGRAMLEVELCODE && hoursArePlaced
        require: inHundredths(abs(totalAtLevels - totalInClasses)) <= 1
        elements: [HOURS, SID, Period, PROGRAMLEVELCODE]
        message: The student has {totalAtLevels} hours in this period in tblHours, but {totalInClasses} in tblCourseEnrollments.
        fix: Check the hours in both tables. Federal reportability goes by those in tblHours.
        examples:
          passes:
            - tblHours: [{ PROGRAMLEVELCODE: 1, HOURS: 20 }, { PROGRAMLEVELCODE: 2, F2FHOURS: 10, DISTHOURS: 1 }]
              tblCourseEnrollments: [{ TOTALHOURS: 30 }]
          fails:
            - tblHours: [{ PROGRAMLEVELCODE: 1, HOURS: 20 }, { PROGRAMLEVELCODE: 2, HOURS: 11.01 }]
              tblCourseEnrollments: [{ TOTALHOURS: 30 }]
