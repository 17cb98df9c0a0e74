# What WABERS+ tables have in common. $code stands for the table's name.
define:
  studentLabel: '"Student " + either(SID, "with no id") + (Period == "2" ? ", period 2" : "")'

editShapes:
  # The code in $column is in the $listed column of the lookup table $table.
  inLookupTable:
    rule: $column is a code in $table.
    source: WABERS 1.1, $code, $column
    message: $column is {$column}, which is not in $table.
    fix: Use one of the codes in $table. If the code is new, send that table too, or ask an admin to load the current one.
    examples:
      passes: [{ $code: [{ $column: 7 }], $table: [{ $listed: 7 }] }]
      fails: [{ $code: [{ $column: 8 }], $table: [{ $listed: 7 }] }]

templates:
  lookup:
    format: table
    office: instruction
    complete: true
    reference: true
    coverage: Types, sizes, the key and links. The state does not publish the contents, so they are taken as given.

  # A table that a provider reports, for one snapshot.
  default:
    format: table
    office: instruction
    complete: true
    collegeElement: ORGCODE
    term: { elements: [SNAPSHOT_YRQ] }
    coverage: Every column's type, size and codes, the key, and the links to other tables.
    example: { SNAPSHOT_YRQ: $term }
    elements:
      ORGCODE: {}
      SNAPSHOT_YRQ: {}
    derivations:
      SNAPSHOT_YRQ:
        rule: A blank SNAPSHOT_YRQ is the quarter that the upload is for.
        severity: none
        value: term

  # For a table whose key leaves out ORGCODE.
  providerFilledIn:
    derivations:
      ORGCODE:
        rule: A blank ORGCODE is the provider that sent the table.
        severity: none
        value: college

  withYear:
    # A year with no snapshot quarter is taken to be complete.
    term: { guess: 'isYear(YEAR) ? YEAR + "4" : ""' }
    derivations:
      YEAR:
        rule: YEAR is the academic year of SNAPSHOT_YRQ.
        source: WABERS 1.1, $code, SNAPSHOT_YRQ
        when: SNAPSHOT_YRQ != ""
        value: part(SNAPSHOT_YRQ, 0, 3)
        examples:
          passes: [{ $code: [{ YEAR: C67 }] }]
          fails: [{ $code: [{ YEAR: C56 }] }]

  # A table whose rows each belong to one student's period of participation.
  student:
    about: default
    key: [SID]
    person: [SID]
    label: "{studentLabel}"
    example: { SID: "00900000001" }
    elements:
      SID: { required: true }
      Period: {}
    links:
      student: { to: tblStudent, on: [SID], prefer: Period }
      periods: { to: tblStudent, on: [SID], many: true, brings: [Period] }
    edits:
      $code-has-student:
        rule: Every $code row belongs to a student in tblStudent.
        source: WABERS 1.1, $code, SID
        exists: student
        message: tblStudent has no student with SID {SID}.
        whenMostFail: Most $code rows match no student. One of the two tables may have lost the leading zeros of SID in a spreadsheet.
        fix: Add the student to tblStudent, or correct the SID. Both tables must write it alike, leading zeros included.
        examples:
          passes: [{}]
          fails: [{ tblStudent: [{ SID: 900000001 }] }]
      $code-has-period:
        rule: The period of every $code row is one of the student's periods in tblStudent.
        source: WABERS 1.1, $code, Period
        when: Period != "" && size(periods) > 0
        require: periods.exists(other, other.Period in [Period, ""])
        elements: [Period, SID]
        message: tblStudent has student {SID}, but not in period {Period}.
        fix: Correct the period, or add a tblStudent row for it.
        examples:
          passes: [{ Period: 1 }]
          fails: [{ $code: [{ Period: 2 }] }]

  # A student's table that is keyed by a number of its own, so that SID, ORGCODE and Period may be blank.
  studentEntry:
    about: [providerFilledIn, student]
    elements:
      SID: { required: false }
    derivations:
      Period:
        rule: A blank Period is the student's period of participation, when tblStudent has only one.
        severity: none
        when: size(periods) == 1
        value: periods[0].Period
        reads: [SID]
    edits:
      $code-names-student:
        rule: Every $code row should name its student.
        source: WABERS 1.1, $code, SID
        note: A warning, because SID is not in this table's key, and only key columns are required.
        severity: warning
        require: SID != ""
        message: SID is blank, so the row counts toward no student.
        fix: Fill in the SID as tblStudent writes it.
        examples:
          passes: [{}]
          fails: [{ $code: [{ SID: "" }] }]
      $code-names-period:
        rule: A $code row should name its period when the student has two.
        source: WABERS 1.1, $code, Period
        note: A warning, because Period is not in this table's key, and only key columns are required.
        severity: warning
        when: SID != "" && size(periods) > 1
        require: Period != ""
        message: Period is blank, and student {SID} has two.
        fix: Fill in the period. Until then, what is calculated from this table stands as reported for the student.
        examples:
          passes: [{ $code: [{ Period: 2 }], tblStudent: [{ Period: 1 }, { Period: 2 }] }]
          fails: [{ $code: [{ Period: "" }], tblStudent: [{ Period: 1 }, { Period: 2 }] }]
