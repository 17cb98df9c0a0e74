# Columns that several WABERS+ tables share. A table makes those of its key required.
define:
  # Rounded to hundredths, so that 11.9 and 0.1 make exactly 12.
  inHundredths(amount): round(amount * 100.0) / 100.0
  sumOfHours(inPerson, distance): inHundredths(orZero(inPerson) + orZero(distance))
  # With one part blank, any total that is at least the other part can be right.
  totalHours(total, inPerson, distance): >-
    orZero(total) > sumOfHours(inPerson, distance) && "" in [inPerson, distance] ? total : string(sumOfHours(inPerson, distance))
  # Unknown for a row that gives no hours, or whose total is wrong.
  hoursOfRow(total, inPerson, distance): >-
    inPerson + distance == "" ? number(total)
    : total in ["", totalHours(total, inPerson, distance)] ? number(totalHours(total, inPerson, distance)) : unknown()
  hoursAtLevels: hours.filter(other, other.Period == Period)
  hoursInClasses: enrollments.filter(other, other.Period == Period)
  totalAtLevels: inHundredths(hoursAtLevels.map(other, hoursOfRow(other.HOURS, other.F2FHOURS, other.DISTHOURS)).sum())
  totalInClasses: inHundredths(hoursInClasses.map(other, hoursOfRow(other.TOTALHOURS, other.F2FHOURS, other.DISTHOURS)).sum())
  # A row in a period that the student does not have is a finding of its own.
  hoursArePlaced: >-
    hours.all(other, periods.exists(student, student.Period == other.Period))
    && enrollments.all(other, periods.exists(student, student.Period == other.Period))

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
    note: Five or nine digits pass, since the dictionary says both.
    example: 98007
