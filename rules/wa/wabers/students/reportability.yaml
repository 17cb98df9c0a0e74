define:
  # The state allows one method a year, so a student with an eligible pre-test is taken as tested.
  mayBeInCreditOption: mayHavePlan() || (!atHand("plans") && size(entryLevels()) == 0)
  FEDERAL_ETHNICITIES:
    {
      2: Black not Hispanic,
      3: Native American,
      4: Hispanic,
      6: White,
      8: Asian,
      9: Native Hawaiian,
      10: Two or more races,
    }

records:
  tblStudent:
    explain: explainLearner(atHand("plans"))
    # Examples start from a reportable student. Level codes are their own rank.
    example:
      tblStudent:
        [{ BIRTH_DATE: 1990-03-04, SEX: F, ETHNICITY: 4, HIGHEST_LEVEL_OF_SCHOOLING: 3, TYPE_OF_SCHOOLING: 1 }]
      tblEntryStatus: [{}]
      tblHours: [{ PROGRAMLEVELCODE: 2, HOURS: 12 }]
      tblTesting: [{ FORMID: 901R, TESTDATE: 2026-07-10, SCALESCORE: 205, PROGRAMLEVELCODE: 2 }]
      tblStudentHSGradPlan: []
      tlkpProgramLevel:
        - { PROGRAMLEVELCODE: 2, PROGRAMLEVELDESCSHORT: ABE 2, RANKING: 2 }
        - { PROGRAMLEVELCODE: 3, PROGRAMLEVELDESCSHORT: ABE 3, RANKING: 3 }
        - { PROGRAMLEVELCODE: 4, PROGRAMLEVELDESCSHORT: ABE 4, RANKING: 4 }

    links:
      periods: { to: tblStudent, on: [SID], many: true, brings: [Period] }
      statuses: { to: tblEntryStatus, on: [SID], many: true, brings: [Period] }
      hours: { to: tblHours, on: [SID], many: true, brings: [Period, PROGRAMLEVELCODE, HOURS, F2FHOURS, DISTHOURS] }
      tests:
        {
          to: tblTesting,
          on: [SID],
          many: true,
          brings: [RECNO, Period, FORMID, TESTDATE, PRETEST, SCALESCORE, PROGRAMLEVELCODE],
        }
      levels: { to: tlkpProgramLevel, on: [], many: true, brings: [PROGRAMLEVELCODE, PROGRAMLEVELDESCSHORT, RANKING] }
      plans: { to: tblStudentHSGradPlan, on: [SID], many: true, brings: [Period] }

    derivations:
      FEDERALLYREPORTABLE:
        rule: A student is federally reportable with a sex, a birth date and an age of 16 or more, an ethnicity, an employment status, a level and type of schooling, an eligible pre-test or the credit option, and 12 or more hours.
        source: WABERS 1.1, tblStudent, FEDERALLYREPORTABLE
        note: Hours are the period's sum in tblHours. Employment status is a tblEntryStatus row. The eligible range is any level but an EXIT one. ETHNICITY 0 counts as reported.
        value: trueOrFalse(meetsFederalCriteria(atHand("plans")))
        because: '{sayUnmetCriteria(atHand("plans"))}'
        uses: [hours, statuses]
        incompleteWithout: [tests, levels, plans]
        examples:
          passes:
            [
              { FEDERALLYREPORTABLE: "True" },
              { FEDERALLYREPORTABLE: "False", tblHours: [{ PROGRAMLEVELCODE: 2, HOURS: 11.99 }] },
            ]
          fails: [{ FEDERALLYREPORTABLE: "True", tblEntryStatus: [] }, { FEDERALLYREPORTABLE: "False" }]
      FEDERAL_SEX:
        rule: FEDERAL_SEX equals SEX when that is one of the federal codes. A blank is filled in only for a reportable student.
        source: WABERS 1.1, tblStudent, FEDERAL_SEX
        when: SEX in ["F", "M"] && (FEDERAL_SEX != "" || FEDERALLYREPORTABLE == "True")
        value: SEX
        examples:
          passes: [{ FEDERAL_SEX: F }, { tblStudent: [{ SEX: N, FEDERAL_SEX: M }] }]
          fails: [{ FEDERAL_SEX: M }]
      FEDERAL_ETHNICITY:
        rule: FEDERAL_ETHNICITY equals ETHNICITY when that is one of the federal codes. A blank is filled in only for a reportable student.
        source: WABERS 1.1, tblStudent, FEDERAL_ETHNICITY
        when: ETHNICITY in FEDERAL_ETHNICITIES && (FEDERAL_ETHNICITY != "" || FEDERALLYREPORTABLE == "True")
        value: ETHNICITY
        examples:
          passes: [{ tblStudent: [{ ETHNICITY: 0, FEDERAL_ETHNICITY: 6 }] }]
          fails: [{ tblStudent: [{ ETHNICITY: 4, FEDERAL_ETHNICITY: 6 }] }]
