# Names that the expressions of several record types share.
define:
  isCredit: CB04 in ["C", "D"]

  # A term is its year's last two digits, then its type. The state's system began in 1989.
  yearOf(aTerm): 'int(part(aTerm, 0, 2)) + (part(aTerm, 0, 2) >= "89" ? 1900 : 2000)'
  typeOf(aTerm): part(aTerm, 2, 3)

  # Throughout the state's files, all 8s means "not applicable" and all 9s "unknown". Neither is an amount.
  FILL_VALUES: ["888", "8888", "88888", "888888", "999", "9999", "99999", "999999"]
  isAmount(digits): isNumber(digits) && !(digits in FILL_VALUES)
  amount(digits): "digits in FILL_VALUES ? unknown() : number(digits)"
  amountOrZero(digits): "isAmount(digits) ? number(digits) : 0.0"

  # A YYYYMMDD date may have 99 for an unknown day, and then stands for every day of its month.
  onDay(day, ofMonth): part(day, 0, 6) + ofMonth
  earliest(day): 'day.endsWith("99") ? onDay(day, "01") : day'
  latest(day): >-
    !day.endsWith("99") ? day : isDate(onDay(day, "31")) ? onDay(day, "31") : isDate(onDay(day, "30")) ? onDay(day,
    "30") : isDate(onDay(day, "29")) ? onDay(day, "29") : onDay(day, "28")
  oldest(born): age(earliest(born))
  youngest(born): age(latest(born))

  # Wording for messages and labels.
  sayUnits(units): 'isAmount(units) ? fixed(number(units), 2) : either(units, "blank")'
  sayAges(least, most): 'most < 0 ? "not yet born" : least == most ? string(most) : string(least) + " or " + string(most)'
  sayAge(born): sayAges(youngest(born), oldest(born)) + " on " + sayDate(ageDate)
  sectionName: CB01 + " section " + XB00
  fullName: '(SB32 != "" && SB31 != "" ? SB32 + ", " + SB31 : SB32 + SB31).trim()'
  studentName: 'fullName == "" ? "Student " + either(SB00, "no id") : fullName + " (" + either(SB00, "no id") + ")"'
