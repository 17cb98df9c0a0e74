records:
  HighSchools:
    name: high school code table
    description: >-
      California's high schools: one row for each, with its full CDS code or the six digits that SB12 takes.
    about: referenceTable
    aliases: [High school codes, pubschls]
    requiredColumns: [SCHOOL_CODE]
    label: '{(SCHOOL_CODE + " " + SCHOOL).trim()}'

    elements:
      SCHOOL_CODE:
        name: school code
        aliases: [CDS Code, CDS, SB12, High School Code, Code]
        required: true
        pattern: '\d{6}'
        expected: a 14-digit CDS code, its last seven digits, or the first six of those
        normalize: schoolCode(value)
        example: "303030"
      SCHOOL: { name: school, aliases: [School Name, Name] }
