# The kinds of column that both dictionaries use. `normalize` turns a cell as people save it into the form that edits see.
shapes:
  # The State Board's data classification.
  category2: { classification: Category 2 }
  category3: { classification: Category 3, protection: confidential }
  category4: { classification: Category 4, protection: sensitive }

  words: { freeText: true }
  fromClasses:
    coverage: "Only the value is checked: it comes from class records, which are not in this table."

  # Digits get back the leading zeros that a spreadsheet drops.
  code:
    normalize: padDigits(value, width)
  letterCode:
    normalize: padDigits(value, 1)
  # A code whose list is kept outside the dictionary.
  outsideCode:
    normalize: asCode(value)
    coverage: "Only the length and characters are checked: the list of codes is not in the dictionary."
  yesNo:
    like: code
    codes: { N: "No", Y: "Yes" }
  sex:
    like: [code, category3]
    name: sex
    codes:
      F: Female
      M: Male
      N: Non-binary in PeopleSoft; becomes X
      U: Unknown in PeopleSoft; becomes blank
      X: Not exclusively male or female
  quarter:
    codes: { 1: Summer, 2: Fall, 3: Winter, 4: Spring }
  # A value that passed no pattern would be stored masked if it looked like a Social Security number.
  lettersAndDigits:
    pattern: '[A-Za-z0-9][\w -]*'
    expected: made of letters, digits and hyphens

  indicator:
    # A spreadsheet drops all leading zeros, so a short value that has one was not cut by a spreadsheet.
    normalize: 'asCode(value).matches("^0.") ? asCode(value) : padDigits(value, width)'
    note: Lost leading zeros are put back, with a warning if others in the column kept theirs. A short value that starts with 0 is an error.
    valid: size(value) == width && value.matches("^[01]+$")
    decode: either(switchesOn(value, positions).join("; "), "None")

  decimal:
    normalize: asNumber(value, decimals)
  # By precision and scale.
  decimal3_0:
    { like: decimal, width: 3, picture: "Decimal(3,0)", number: { min: 0, max: 999, decimals: 0 }, example: 3 }
  decimal3_1:
    { like: decimal, width: 4, picture: "Decimal(3,1)", number: { min: 0, max: 99.9, decimals: 1 }, example: 3 }
  decimal3_2:
    { like: decimal, width: 4, picture: "Decimal(3,2)", number: { min: 0, max: 9.99, decimals: 2 }, example: 3 }
  decimal4_1:
    { like: decimal, width: 5, picture: "Decimal(4,1)", number: { min: 0, max: 999.9, decimals: 1 }, example: 3 }
  decimal5_1:
    { like: decimal, width: 6, picture: "Decimal(5,1)", number: { min: 0, max: 9999.9, decimals: 1 }, example: 3 }
  decimal5_2:
    { like: decimal, width: 6, picture: "Decimal(5,2)", number: { min: 0, max: 999.99, decimals: 2 }, example: 3 }
  decimal6_1:
    { like: decimal, width: 7, picture: "Decimal(6,1)", number: { min: 0, max: 99999.9, decimals: 1 }, example: 3 }
  decimal6_2:
    { like: decimal, width: 7, picture: "Decimal(6,2)", number: { min: 0, max: 9999.99, decimals: 2 }, example: 3 }
  decimal6_3:
    { like: decimal, width: 7, picture: "Decimal(6,3)", number: { min: 0, max: 999.999, decimals: 3 }, example: 3 }
  longInteger:
    like: decimal
    width: 10
    picture: Long Integer
    number: { min: 0, max: 2147483647 }
    expected: a whole number, 0 or more
    example: 1
  byte:
    like: decimal
    width: 3
    picture: Byte
    number: { min: 0, max: 255 }
    expected: a whole number from 0 to 255
    example: 1
  # Codes that the dictionary types as a number.
  numberCode:
    like: decimal
    picture: Long Integer
    number: { decimals: 0 }

  bit:
    width: 5
    picture: Bit
    bit: true
    normalize: asBit(value)
    pattern: True|False
    expected: True or False, Yes or No, or 1, 0 or -1
    example: "False"
  date:
    picture: Date/Time
    date: YYYY-MM-DD
    normalize: asDate(value)
    valid: isDay(value)
    expected: a real date, such as 2001-03-24 or 3/24/2001
    example: 2001-03-24
  academicYear:
    width: 3
    normalize: asCode(value)
    valid: isYear(value)
    expected: "a year code: the decade, then the last digit of each year, as C67 for 2026-27"
    decode: yearName(value)
    example: C67
  yearAndQuarter:
    width: 4
    normalize: asCode(value)
    valid: isYrq(value)
    expected: a year code and a quarter from 1 to 4, as C672 for fall 2026
    decode: quarterName(value)
    example: C672

  # Leading zeros are never put back: a 9-digit SID and the same digits padded to 11 are different students.
  studentId:
    like: lettersAndDigits
    width: 11
    classification: Category 3
    protection: identifier
    normalize: asCode(value)
  SID:
    like: studentId
    name: student id
    description: The legacy student id or, for a student who never had one, the EMPLID padded with zeros to 11 characters.
    example: "00900000001"
  EMPLID:
    like: studentId
    name: ctcLink id
    description: The person's id in PeopleSoft, the same at every college.
    example: 900000001
  DW_KEY:
    like: [lettersAndDigits, category3]
    name: warehouse key
    description: The one key that follows a student across all colleges and quarters.
    width: 10
    normalize: asCode(value)
    example: 9000000001
  SDA:
    like: [code, category3]
    name: service area
    description: The workforce development area that the college serves.
    example: "05"
    codes:
      "01": Olympic
      "02": Pacific Mountain
      "03": Northwest Washington
      "04": Snohomish
      "05": Seattle-King County
      "06": Tacoma-Pierce County
      "07": Southwest Washington
      "08": North Central Washington
      "09": South Central
      10: Eastern Washington
      11: Benton-Franklin
      12: Spokane Area

  # What a new column gets when it names no shape.
  newCodes: { like: code }
  newNumber: { like: decimal }
  newDate: { normalize: asDate(value) }
