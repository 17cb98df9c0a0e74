records:
  TopCodes:
    name: TOP code table
    description: "The Taxonomy of Programs: one row for each six-digit code."
    about: referenceTable
    aliases: [TOP]
    requiredColumns: [TOP_CODE]
    label: '{(TOP_CODE + " " + TITLE).trim()}'

    elements:
      TOP_CODE:
        name: TOP code
        aliases: [TOP, TOP6, CB03, Code]
        required: true
        pattern: '\d{6}'
        expected: six digits
        normalize: topCode(value)
        example: "150100"
      TITLE: { name: title, aliases: [TOP Title, Name, Description] }
