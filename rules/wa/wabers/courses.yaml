records:
  tblCourses:
    about: [providerFilledIn, default, withYear]
    name: Courses
    description: One row for each class that a provider offers, with its quarter and program level.
    key: [COURSEID]
    label: Class {[COURSEID, COURSE].filter(text, text != "").join(", ")}
    observe: observeCourse()

    elements:
      COURSEID: { required: true }
      COURSE:
        like: [words, category2]
        name: course
        description: The subject, catalog number and class number.
        width: 15
        example: ABE 041 1234
      ORGCODE: {}
      QUARTERCODE:
        like: [numberCode, quarter, category2]
        name: quarter
        description: The quarter in which the class is taught.
        aliases: [OUARTERCODE]
      PROGRAMLEVELCODE: {}
      YEAR: {}
      COURSETITLE:
        like: [words, category2]
        name: title
        description: The title of the class.
        width: 50
        example: Sample
      INSTRUCTOR:
        like: [words, category2]
        name: instructor
        description: The instructor's last name and first initial.
        width: 100
        example: Sample
      COURSECREDITS:
        like: [decimal5_2, category2]
        name: credits
        description: The credits for the class; for variable credit, the average taken.
      SNAPSHOT_YRQ: {}

    links:
      tlkpProgramLevel: { to: tlkpProgramLevel, on: [PROGRAMLEVELCODE] }
      tlkpOrganization: { to: tlkpOrganization, on: [ORGCODE] }

    edits:
      tblCourses-PROGRAMLEVELCODE-known:
        like: inLookupTable
        with: { column: PROGRAMLEVELCODE, table: tlkpProgramLevel, listed: PROGRAMLEVELCODE }
        exists: tlkpProgramLevel
      tblCourses-ORGCODE-known:
        like: inLookupTable
        with: { column: ORGCODE, table: tlkpOrganization, listed: ORGCODE }
        exists: tlkpOrganization
        examples:
          passes: [{ ORGCODE: "080", tlkpOrganization: [{}] }]
          fails: [{ ORGCODE: "080", tlkpOrganization: [{ ORGCODE: "090" }] }]
