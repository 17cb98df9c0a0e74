records:
  tblCourseEnrollments:
    about: student
    name: Course enrollments
    description: A student's enrollment in a class, with the hours attended.
    key: [SID, ORGCODE, COURSEID, Period]
    label: "{studentLabel}, class {COURSEID}"
    after: [tblCourses]

    elements:
      SID: { required: true }
      ORGCODE: { required: true }
      COURSEID: { required: true }
      TOTALHOURS:
        like: [decimal6_2, category2]
        name: total hours
        description: "The student's hours in this class: face-to-face plus distance."
        example: 12
      F2FHOURS:
        like: [decimal6_2, category2]
        name: face-to-face hours
        description: The student's hours in person in this class.
        aliases: [F2FH0URS]
        example: 12
      DISTHOURS:
        like: [decimal6_2, category2]
        name: distance hours
        description: The student's distance education hours in this class.
        example: 0
      EMPLID: {}
      Period: { required: true }
      SNAPSHOT_YRQ: {}

    links:
      course: { to: tblCourses, on: [COURSEID] }
      enrollments:
        { to: tblCourseEnrollments, on: [SID], many: true, brings: [COURSEID, Period, TOTALHOURS, F2FHOURS, DISTHOURS] }
      hours: { to: tblHours, on: [SID], many: true, brings: [Period, PROGRAMLEVELCODE, HOURS, F2FHOURS, DISTHOURS] }

    derivations:
      TOTALHOURS:
        rule: TOTALHOURS is F2FHOURS plus DISTHOURS.
        source: WABERS 1.1, tblCourseEnrollments, TOTALHOURS
        when: F2FHOURS != "" || DISTHOURS != ""
        value: totalHours(TOTALHOURS, F2FHOURS, DISTHOURS)
        examples:
          passes: [{ TOTALHOURS: 0.3, F2FHOURS: 0.1, DISTHOURS: 0.2 }]
          fails: [{ TOTALHOURS: 0.31, F2FHOURS: 0.1, DISTHOURS: 0.2 }]
      Period:
        rule: Period is 1 until the student goes a whole quarter without a class, and 2 for classes after that.
        source: WABERS 1.1, tblCourseEnrollments, Period
        note: "A quarter in which every class has 0 hours may end a period or not: both pass."
        value: settle(Period, periodsOfClass())
        because: "{sayQuarters()}"
        examples:
          passes:
            - term: C673
              tblStudent: [{ Period: 1 }, { Period: 2 }]
              tblCourses: [{ COURSEID: 1, QUARTERCODE: 1 }, { COURSEID: 3, QUARTERCODE: 3 }]
              tblCourseEnrollments: [{ COURSEID: 1, Period: 1 }, { COURSEID: 3, Period: 2 }]
          fails:
            - term: C673
              tblCourses: [{ COURSEID: 1, QUARTERCODE: 1 }, { COURSEID: 3, QUARTERCODE: 3 }]
              tblCourseEnrollments: [{ COURSEID: 1, Period: 1 }, { COURSEID: 3, Period: 1 }]

    edits:
      tblCourseEnrollments-has-course:
        rule: Every enrollment is in a class listed in tblCourses.
        source: WABERS 1.1, tblCourseEnrollments, COURSEID
        exists: course
        message: tblCourses has no class with COURSEID {COURSEID}.
        whenMostFail: Most enrollments match no class. tblCourses may be from an older snapshot.
        fix: Add the class to tblCourses, or correct the COURSEID.
        examples:
          passes: [{ COURSEID: 1 }]
          fails: [{ tblCourses: [{ COURSEID: 2 }] }]
      tblCourseEnrollments-hours-reported:
        rule: A student with more than one hour in a period's classes should have a tblHours row for that period.
        source: WABERS 1.1, tblHours, HOURS
        severity: warning
        # Said once, on the period's first row.
        when: size(hoursAtLevels) == 0 && size(hoursInClasses) > 0 && hoursInClasses[0].COURSEID == COURSEID && hoursArePlaced
        require: totalInClasses <= 1
        elements: [TOTALHOURS, SID, Period, COURSEID]
        message: The student has {totalInClasses} hours in this period in tblCourseEnrollments, but no row in tblHours.
        fix: Add the hours to tblHours. Federal reportability goes by that table.
        examples:
          passes: [{ TOTALHOURS: 30, tblHours: [{ HOURS: 30 }] }, { TOTALHOURS: 0, tblHours: [] }]
          fails: [{ TOTALHOURS: 30, tblHours: [] }]
