# Names that any of Washington's expressions may use.
define:
  yesOrNo(holds): 'holds ? "Y" : "N"'
  trueOrFalse(holds): 'holds ? "True" : "False"'
  orZero(cell): number(either(cell, "0"))

  # An indicator is a row of on/off switches, counted from 1 as the dictionary does.
  isOn(indicator, position): part(indicator, position - 1, position) == "1"
  switched(indicator, position, on): 'part(indicator, 0, position - 1) + (on ? "1" : "0") + part(indicator, position, 99)'

  # 1 for summer to 4 for spring.
  quarterNumber: part(term, 3, 4)
  inFall: quarterNumber == "2"

  # For a message that lists columns: the name if the test holds, else nothing.
  named(holds, name): "holds ? [name] : []"
  given(name, cell): named(cell != "", name + " " + cell)

editShapes:
  # For a column whose codes are not in the dictionary.
  couldBeCode:
    rule: $column should look like a code.
    source: $where, $column
    severity: warning
    when: $column != ""
    require: $column.matches("^[A-Za-z0-9][A-Za-z0-9&/._-]*$")
    message: $column is {$column}, which does not look like a code.
    fix: Report the code as your own system holds it, or leave the column blank.
    examples:
      passes: [{ $column: A1 }]
      fails: [{ $column: "?" }]
  bornByAgeDate:
    rule: The birth date is not after the day on which ages are taken.
    when: isDay(BIRTH_DATE)
    require: BIRTH_DATE <= ageDate
    message: The birth date, {sayDate(BIRTH_DATE)}, is after {sayDate(ageDate)}, when ages are taken.
    fix: Correct the birth date, writing its year with four digits, or leave it blank if it is not known.
