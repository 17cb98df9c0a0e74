# Columns that several WABERS+ tables share. A table makes those of its key required.
define:
  hoursOrNone(hours): number(either(hours, "0"))
  # Rounded to hundredths, so that 11.9 and 0.1 make exactly 12.
  sumOfHours: round((hoursOrNone(F2FHOURS) + hoursOrNone(DISTHOURS)) * 100.0) / 100.0
  # With one part blank, any total that is at least the other part can be right.
  totalHours(reported): >-
    hoursOrNone(reported) > sumOfHours && (F2FHOURS == "" || DISTHOURS == "") ? reported : string(sumOfHours)

shapes:
  ORGCODE:
    like: [code, category2]
    name: provider
    description: "The provider: three digits for a college, or letters for a community organization."
    width: 3
    pattern: \d{3}|[A-Z]{1,3}
    expected: a college's three digits, or a community organization's letters
    example: "080"
  YEAR:
    like: [academicYear, category2]
    name: academic year
    description: The academic year of the enrollment, from summer to spring.
  Period:
    like: [numberCode, category2]
    name: period of participation
    description: 1 from first enrolling in the year; 2 for a student who comes back after a quarter away.
    codes: { 1: First period, 2: Second period }
  SNAPSHOT_YRQ:
    like: [yearAndQuarter, category2]
    name: snapshot quarter
    description: The year and quarter of the snapshot.
  PROGRAMLEVELCODE:
    like: [longInteger, category2]
    name: program level
    description: The program level, as a code from tlkpProgramLevel.
    coverage: The code is checked only when tlkpProgramLevel is loaded or comes with the upload.
  COURSEID:
    like: [longInteger, category2]
    name: class id
    description: The number that WABERS+ gives a class.
  zipCode:
    width: 9
    picture: Text(5)
    normalize: 'value.matches("^[0-9]{5}[- ][0-9]{4}$") ? part(value, 0, 5) + part(value, 6, 10) : value'
    pattern: '\d{5}|\d{9}'
    expected: five or nine digits
    example: 98007
