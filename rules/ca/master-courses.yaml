records:
  MasterCourses:
    name: Master Course File
    description: The courses that the Chancellor's Office has approved, as it offers them for download.
    about: referenceTable
    aliases: [Master Course File, MCF]
    collegeElement: COLLEGE
    requiredColumns: [CONTROL_NUMBER]
    label: '{(COURSE_ID + " " + CONTROL_NUMBER).trim()}'
    example: { TOP_CODE: "150100", MAXIMUM_UNITS: "03.00", MINIMUM_UNITS: "3" }

    elements:
      CONTROL_NUMBER:
        name: control number
        aliases: [CB00]
        required: true
        pattern: 'CCC\d{9}'
        expected: CCC and nine digits
        normalize: value.upperAscii()
        example: CCC000000001
      COLLEGE: { name: college, normalize: collegeCode(value) }
      COURSE_ID: { name: course department and number, aliases: [CB01] }
      TOP_CODE:
        name: TOP code
        aliases: [TOP, TOP6, CB03]
        pattern: '\d{6}'
        expected: six digits
        normalize: topCode(value)
        example: "150100"
      CREDIT_STATUS: { name: credit status }
      MAXIMUM_UNITS:
        name: maximum units
        aliases: [CB06]
        pattern: '\d+(\.\d*)?|\.\d+'
        expected: a number
        example: "03.00"
      MINIMUM_UNITS:
        name: minimum units
        aliases: [CB07]
        pattern: '\d+(\.\d*)?|\.\d+'
        expected: a number
        example: "03.00"
      BASIC_SKILLS_STATUS: { name: basic skills status }
      SAM_STATUS: { name: SAM priority code }
      PRIOR_TO_TRANSFER_STATUS: { name: level below transfer }
      NON_CREDIT_CATEGORY: { name: noncredit category, aliases: [Non-Credit Category] }
      FUNDING_CATEGORY: { name: funding agency category }
      NON_CREDIT_MINIMUM_HOURS: { name: minimum noncredit hours, aliases: [Non-Credit Minimum Hours] }
      NON_CREDIT_MAXIMUM_HOURS: { name: maximum noncredit hours, aliases: [Non-Credit Maximum Hours] }
      UPDATED: { name: date of issue or update, aliases: [Issue/Update Date] }
