# An element takes the shape of its own id, or those that its `like` names.
shapes:
  GI90:
    name: record code
    description: Says what kind of record the line is, whatever the file is called.
    width: 2
    decode: '"$name"'
    coverage: Must be the code of a record that the collection takes.
    example: $code
  GI01:
    name: college
    description: The reporting college. Its first two digits are its district's.
    width: 3
    decode: collegeName(value)
    coverage: Must be the college that sends the file, or one of the sending district's.
    example: "861"
  GI03:
    name: term
    description: "The calendar year's last two digits, then the term type: 267 is the fall semester of 2026."
    width: 3
    decode: 'value.matches("^\\d{3}$") ? termName(value) : ""'
    coverage: Must be the term being reported.
    example: "267"
  GI92:
    name: record number
    description: "Tells apart records that would otherwise be the same: 0 to 9, then A to Z."
    width: 1
    required: true
    pattern: "[0-9A-Z]"
    expected: a digit or a capital letter
    example: "0"
  SB00:
    like: localName
    name: student id
    description: The student's Social Security number, or an id that the college assigns.
    width: 9
    required: true
    protection: identifier
    example: D00000001
  SB01:
    name: kind of student id
    required: true
    codes: { C: Assigned by the college, S: Social Security number }
  EB00: { like: localName, name: employee id, width: 9, required: true, protection: identifier, example: E00000001 }
  CB00:
    name: course control number
    description: The number that the Chancellor's Office gave the course.
    width: 12
    required: true
    pattern: 'CCC\d{9}'
    expected: CCC and nine digits
    example: CCC000000001
  CB01: { like: localName, name: course department and number, width: 12, required: true, example: ENGL100 }
  XB00: { like: localName, name: section id, width: 6, required: true, example: "000123" }
  XF00: { like: localName, name: session id, width: 2, required: true, example: "01" }
  SP04: { like: code, name: program control number, width: 5, example: "12345" }

  # Where the state's dictionary is not at hand, only what no dictionary could allow is doubted.
  code:
    usual: { pattern: "[0-9A-Z ]+", expected: letters and digits }
    coverage: The state's full list of codes is not at hand, so any letters and digits pass.
  quantity:
    usual: { pattern: "[0-9 ]+|X+|Y+", expected: "digits, or all Xs or all Ys" }
    coverage: The state's limits are not at hand, so any digits pass.
  localName:
    usual: { valid: 'value.matches("[0-9A-Za-z]")', expected: something with a letter or a digit }
  # A number that is text in the SQL views, where a column never changes its type.
  digits:
    valid: size(value) == width && value.matches("^[0-9]+$")
    expected: digits in every column, with leading zeros
  income:
    like: digits
    valid: size(value) == width && value.matches("^( *0*-)?[0-9]+$")
    usual: { pattern: '\d+', expected: "digits alone, since the state may not take a minus sign" }
    note: A minus sign is a warning, because no source says whether the state takes one.

  birthDate:
    date: YYYYMMDD
    valid: size(value) == 8 && isDate(earliest(value))
    expected: a real date written YYYYMMDD (99 for an unknown day)
    example: "20000115"
  # Dates outside the dictionaries may also be all 8s or all 9s.
  shortDate:
    date: YYMMDD
    picture: X(06)
    codes: { "888888": Not applicable, "999999": Unknown }
    unknown: ["999999"]
    example: "260824"
  longDate:
    like: birthDate
    picture: X(08)
    codes: { "88888888": Not applicable, "99999999": Unknown }
    unknown: ["99999999"]

  flags:
    decode: either(sayMarked(value, "Y", positions), "None marked")
  militaryStatus:
    like: code
    positions: [Active duty, Veteran, Active reserve, National Guard]
    decode: either(sayMarked(value, "1", positions), "None marked")
  program:
    like: code
    codes: { "0": Not in the program, Y: The college has no program }
    unlisted: allowed
  personalName:
    from: "115"
    required: true
    valid: '!value.matches("^ *([Xx]{3,}|[Yy]{3,})$")'
    expected: a name, not a row of Xs or Ys
    freeText: true
    example: $none

# An edit takes the shapes that its `like` names.
editShapes:
  ofCreditStudents:
    share: { of: SB00 in creditStudents, population: credit students }

  possibleSsn:
    rule: An id marked as a Social Security number must be a possible one.
    source: Data Element Dictionary, SB00
    severity: error
    when: SB01 == "S"
    require: SB00.matches("^\\d{9}$") && !SB00.matches("^(000|666|9|...00|.....0000)")
    message: >-
      The id {SB00} is marked as a Social Security number (SB01 is S) but cannot be one. A real one has nine digits,
      does not start with 000, 666 or 9, and has no group of all zeros.
    fix: Correct the number, or set SB01 to C if the college assigned the id.
    examples:
      passes: [{ SB01: S, SB00: "001010001" }]
      fails: [{ SB01: S, SB00: "000123456" }]

  courseMissing:
    rule: The course must be in the CB file.
    source: Data Element Dictionary, SX03 and SX04, whose edits read the course
    severity: error
    exists: course
    message: The CB file has no course with the control number {CB00} ({CB01}).
    fix: Add the course to the CB file, or correct the control number here.
    whenMostFail: The CB file looks older than the $code file.
    examples: { passes: [{}], fails: [{ CB: [{ CB00: CCC000000002 }] }] }

  sectionMissing:
    rule: The section must be in the XB file, under the same course control number.
    source: A college's log of the state's errors
    severity: error
    exists: section
    message: The XB file has no section {XB00} of {CB01} ({CB00}).
    fix: Add the section to the XB file, or correct the section id or control number here.
    examples: { passes: [{}], fails: [{ XB: [{ XB00: "000999" }] }] }

  refusedCode:
    source: A college's log of the state's errors
    severity: error
    fix: Report a code from the state's current dictionary.

  knownTopCode:
    rule: A TOP code should be in the state's table.
    source: The Taxonomy of Programs
    note: A warning, because no source at hand says that the state rejects the record.
    severity: warning
    when: $element.matches("^[0-9]{6}$")
    exists: programArea
    message: The TOP code {$element} is not in the table of TOP codes.
    fix: Use a current six-digit code from the Taxonomy of Programs, without its decimal point.
