define:
  SUBJECTS: { L: Listening, M: Math, R: Reading }
  lastDayOfYear: string(calendarYearOf(part(term, 0, 3) + "4")) + "-06-30"

editShapes:
  neededForGains:
    rule: A test that counts should have a $column.
    source: WABERS 1.1, tblTesting, $column
    severity: warning
    when: PRETEST != "A"
    require: $column != ""
    elements: [$column, PRETEST]
    message: $column is blank, so $loss.
    whenAbsent: The table has no $column column, so $loss.
    fix: Fill in $column. Until then, what is calculated from it stands as reported.
    examples:
      passes: [{ $column: $valid }, { $column: "", PRETEST: A }]
      fails: [{ $column: "" }]

records:
  tblTesting:
    about: [studentEntry, withYear]
    name: Tests
    description: Each CASAS test that a student took, with its score and the level that the score falls in.
    key: [RECNO]
    complete: false
    label: "{studentLabel}, test {either(FORMID, RECNO)}"
    coverage: Every column, the key, the links, and the marking of tests. Whether a score fits its level, or a test is too old, is set by a policy that is not at hand.

    elements:
      RECNO:
        like: [longInteger, category2]
        name: test id
        description: The number that WABERS+ gives the test record.
        required: true
      YEAR: {}
      SID: {}
      ORGCODE: {}
      FORMID:
        like: [outsideCode, category2]
        name: test form
        description: "The CASAS form. Its letter gives the subject: L for listening, M for math, R for reading."
        note: The subject is the L, M or R after the form's number, so 081RX is reading.
        width: 8
        decode: 'subjectOf(value) in SUBJECTS ? SUBJECTS[subjectOf(value)] : ""'
        example: 901R
      TESTDATE:
        like: [date, category2]
        name: test date
        description: The day on which the test was taken.
        example: 2026-07-10
      SCALESCORE:
        like: [longInteger, category2]
        name: scale score
        description: The student's score on the CASAS scale.
        example: 205
      PROGRAMLEVELCODE: {}
      PRETEST:
        like: category2
        name: test mark
        description: The test's place in its subject. An anomalous test counts toward nothing.
        note: The post-test code is the letter O. The scanned 0 passes too.
        normalize: 'value == "0" ? "O" : asCode(value)'
        example: P
        codes: { A: Anomalous, O: Post-test, P: Pre-test }
      EMPLID: {}
      Period: {}
      SNAPSHOT_YRQ: {}

    links:
      tlkpProgramLevel: { to: tlkpProgramLevel, on: [PROGRAMLEVELCODE] }
      tests: { to: tblTesting, on: [SID], many: true, brings: [RECNO, Period, FORMID, TESTDATE, PRETEST] }

    derivations:
      PRETEST:
        rule: In each subject and period, the first test is P and later ones are O. A duplicate, or the same form twice running, is A.
        source: WABERS 1.1, tblTesting, PRETEST
        note: A reported A always stands, since the dictionary does not say how old is too old. So does any mark when a missing date or form leaves the order open.
        when: SID != ""
        value: testMark()
        because: In the order taken, the student's tests in this subject are {sayTestMarks()}.
        examples:
          passes:
            - tblTesting:
                - { RECNO: 1, FORMID: 901R, TESTDATE: 2026-07-10, PRETEST: P }
                - { RECNO: 2, FORMID: 902R, TESTDATE: 2026-08-10, PRETEST: O }
          fails:
            - tblTesting:
                - { RECNO: 1, FORMID: 901R, TESTDATE: 2026-07-10, PRETEST: P }
                - { RECNO: 2, FORMID: 901R, TESTDATE: 2026-08-10, PRETEST: O }

    edits:
      tblTesting-PROGRAMLEVELCODE-known:
        like: inLookupTable
        with: { column: PROGRAMLEVELCODE, table: tlkpProgramLevel, listed: PROGRAMLEVELCODE }
        exists: tlkpProgramLevel
      tblTesting-form-has-subject:
        rule: A test form should name its subject with L, M or R.
        source: WABERS 1.1, tblTesting, FORMID
        note: A warning, because the list of valid forms is in the state's assessment policy, not in the dictionary.
        severity: warning
        when: FORMID.matches("^[A-Z0-9]")
        require: subjectOf(FORMID) != ""
        message: Form {FORMID} has no L, M or R to give its subject.
        fix: Give the form as CASAS prints it, such as 901R. Until then, the test counts toward no gain.
        examples:
          passes: [{ FORMID: 081RX }]
          fails: [{ FORMID: 460W }]
      tblTesting-has-level:
        like: neededForGains
        with:
          {
            column: PROGRAMLEVELCODE,
            valid: 2,
            loss: "the entry level, level gains and reportability cannot be checked",
          }
      tblTesting-has-score:
        like: neededForGains
        with: { column: SCALESCORE, valid: 205, loss: the significant gain cannot be checked }
      tblTesting-has-form:
        like: neededForGains
        with: { column: FORMID, valid: 901R, loss: pre-tests and post-tests cannot be paired by subject }
      tblTesting-has-date:
        like: neededForGains
        with: { column: TESTDATE, valid: 2026-07-10, loss: the order of a student's tests cannot be checked }
      tblTesting-taken-by-year-end:
        rule: A test should not be dated after the academic year.
        source: WABERS 1.1, tblTesting, TESTDATE
        severity: warning
        require: TESTDATE <= lastDayOfYear
        message: The test date, {sayDate(TESTDATE)}, is after the academic year, which ends on {sayDate(lastDayOfYear)}.
        fix: Correct the date. It decides which test is the pre-test, and which is the last post-test.
        examples:
          passes: [{ TESTDATE: 2027-06-30 }, { TESTDATE: 2026-05-01 }]
          fails: [{ TESTDATE: 2027-07-01 }]
      tblTesting-score-on-scale:
        rule: A scale score should be from 100 to 300.
        source: WABERS 1.1, tblTesting, SCALESCORE
        note: The dictionary gives no range. A score outside this one is far off the CASAS scale.
        severity: warning
        when: SCALESCORE != ""
        require: number(SCALESCORE) >= 100 && number(SCALESCORE) <= 300
        message: The score is {SCALESCORE}, which is off the CASAS scale.
        fix: Report the scale score, not the raw score.
        examples:
          passes: [{ SCALESCORE: 100 }, { SCALESCORE: 300 }]
          fails: [{ SCALESCORE: 99 }, { SCALESCORE: 301 }]
      tblTesting-FORMID-form: { like: couldBeCode, with: { column: FORMID, where: "WABERS 1.1, tblTesting" } }
