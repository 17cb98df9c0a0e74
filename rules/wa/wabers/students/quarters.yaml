# When the student attended.
records:
  tblStudent:
    after: [tblCourses]
    links:
      enrollments:
        { to: tblCourseEnrollments, on: [SID], many: true, brings: [COURSEID, Period, TOTALHOURS, F2FHOURS, DISTHOURS] }
      courses: { to: tblCourses, on: [], many: true }

    derivations:
      LASTQUARTERENROLLED:
        rule: LASTQUARTERENROLLED is the last quarter in which the student has a class.
        source: WABERS 1.1, tblStudent, LASTQUARTERENROLLED
        note: For a student with two periods, the period's last quarter passes as well as the year's.
        value: settle(LASTQUARTERENROLLED, [lastQuarterOfYear(), lastQuarterOfPeriod()])
        because: "{sayQuarters()}"
        examples:
          passes: [{ LASTQUARTERENROLLED: 1, tblCourses: [{ QUARTERCODE: 1 }], tblCourseEnrollments: [{}] }]
          fails: [{ LASTQUARTERENROLLED: 1, tblCourses: [{ QUARTERCODE: 2 }], tblCourseEnrollments: [{}] }]
      ExitQuarter:
        rule: ExitQuarter is the last quarter with a class in the period. A blank is filled in once a later quarter has passed without one.
        source: WABERS 1.1, tblStudent, ExitQuarter
        note: The year's last quarter passes too, and so does the last with any hours.
        when: ExitQuarter != "" || (lastQuarterOfPeriod() < quarterNumber && lastQuarterAttended() == lastQuarterOfPeriod())
        value: settle(ExitQuarter, [lastQuarterOfPeriod(), lastQuarterOfYear(), lastQuarterAttended()])
        because: "{sayQuarters()}"
        examples:
          passes: [{ ExitQuarter: 1, tblCourses: [{ QUARTERCODE: 1 }], tblCourseEnrollments: [{}] }]
          fails: [{ ExitQuarter: 2, tblCourses: [{ QUARTERCODE: 1 }], tblCourseEnrollments: [{}] }]
      SEPARATED:
        rule: SEPARATED is False in the summer, fall and winter snapshots, since it is worked out only after spring.
        source: WABERS 1.1, tblStudent, SEPARATED
        when: quarterNumber != "4"
        value: '"False"'
        because: Separation is worked out only after spring quarter.
        examples:
          passes: [{ SEPARATED: "False" }, { SEPARATED: "True", term: C674 }]
          fails: [{ SEPARATED: "True" }]

    edits:
      tblStudent-second-period-follows-first:
        rule: A student's second period of participation should follow a first.
        source: WABERS 1.1, tblStudent, Period
        severity: warning
        when: Period == "2"
        require: periods.exists(other, other.Period == "1")
        elements: [Period, SID]
        message: Student {SID} has a row for period 2, but none for period 1.
        fix: Add the student's row for period 1, or correct the period.
        examples:
          passes: [{ tblStudent: [{ Period: 1 }, { Period: 2 }] }]
          fails: [{ Period: 2 }]
