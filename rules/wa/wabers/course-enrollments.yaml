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
        like: [decimal, category2]
        name: total hours
        description: "The student's hours in this class: face-to-face plus distance."
        width: 7
        picture: Decimal(6,2)
        number: { min: 0, max: 9999.99, decimals: 2 }
        expected: a number from 0 to 9999.99, with at most 2 decimal places
        example: 12
      F2FHOURS:
        like: [decimal, category2]
        name: face-to-face hours
        description: The student's hours in person in this class.
        aliases: [F2FH0URS]
        width: 7
        picture: Decimal(6,2)
        number: { min: 0, max: 9999.99, decimals: 2 }
        expected: a number from 0 to 9999.99, with at most 2 decimal places
        example: 12
      DISTHOURS:
        like: [decimal, category2]
        name: distance hours
        description: The student's distance education hours in this class.
        width: 7
        picture: Decimal(6,2)
        number: { min: 0, max: 9999.99, decimals: 2 }
        expected: a number from 0 to 9999.99, with at most 2 decimal places
        example: 0
      EMPLID: {}
      Period: { required: true }
      SNAPSHOT_YRQ: {}

    links:
      course: { to: tblCourses, on: [COURSEID] }
      enrollments: { to: tblCourseEnrollments, on: [SID], many: true, brings: [COURSEID, Period] }

    derivations:
      TOTALHOURS:
        rule: TOTALHOURS is F2FHOURS plus DISTHOURS.
        source: WABERS 1.1, tblCourseEnrollments, TOTALHOURS
        when: F2FHOURS != "" || DISTHOURS != ""
        value: totalHours(TOTALHOURS)
        examples:
          passes: [{ TOTALHOURS: 0.3, F2FHOURS: 0.1, DISTHOURS: 0.2 }]
          fails: [{ TOTALHOURS: 0.31, F2FHOURS: 0.1, DISTHOURS: 0.2 }]
      Period:
        rule: Period is 1 until the student goes a whole quarter without a class, and 2 for classes after that.
        source: WABERS 1.1, tblCourseEnrollments, Period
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
