define:
  SUBJECTS: { L: Listening, M: Math, R: Reading }

records:
  tblTesting:
    about: [studentEntry, withYear]
    name: Tests
    description: Each CASAS test that a student took, with its score and the level that the score falls in.
    key: [RECNO]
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
        when: FORMID != ""
        require: subjectOf(FORMID) != ""
        message: Form {FORMID} has no L, M or R to give its subject.
        fix: Give the form as CASAS prints it, such as 901R. Until then, the test counts toward no gain.
        examples:
          passes: [{ FORMID: 081RX }]
          fails: [{ FORMID: 460W }]
