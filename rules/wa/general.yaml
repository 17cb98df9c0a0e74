# Names that any of Washington's expressions may use.
define:
  yesOrNo(holds): 'holds ? "Y" : "N"'
  trueOrFalse(holds): 'holds ? "True" : "False"'

  # An indicator is a row of on/off switches, counted from 1 as the dictionary does.
  isOn(indicator, position): part(indicator, position - 1, position) == "1"
  switched(indicator, position, on): 'part(indicator, 0, position - 1) + (on ? "1" : "0") + part(indicator, position, 99)'

  # 1 for summer to 4 for spring.
  quarterNumber: part(term, 3, 4)
  inFall: quarterNumber == "2"

  # For a message that lists columns: the name if the test holds, else nothing.
  named(holds, name): 'holds ? [name] : []'

editShapes:
  bornByAgeDate:
    rule: The birth date is not after the day on which ages are taken.
    require: BIRTH_DATE <= ageDate
    message: The birth date, {sayDate(BIRTH_DATE)}, is after {sayDate(ageDate)}, when ages are taken.
    fix: Correct the birth date, writing its year with four digits, or leave it blank if it is not known.
