define:
  # Whether the lack of a graduation plan shows that a student is not in the credit option.
  plansKnown: "true"
  testsRanked: atHand("tests") && atHand("levels")
  FEDERAL_ETHNICITIES: { 2: Black not Hispanic, 3: Native American, 4: Hispanic, 6: White, 8: Asian, 9: Native Hawaiian, 10: Two or more races }

records:
  tblStudent:
    explain: explainLearner(plansKnown)
    # Examples start from a reportable student. Level codes are their own rank.
    example:
      tblStudent: [{ BIRTH_DATE: 1990-03-04, SEX: F, ETHNICITY: 4, HIGHEST_LEVEL_OF_SCHOOLING: 3, TYPE_OF_SCHOOLING: 1 }]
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
      tests: { to: tblTesting, on: [SID], many: true, brings: [RECNO, Period, FORMID, TESTDATE, PRETEST, SCALESCORE, PROGRAMLEVELCODE] }
      levels: { to: tlkpProgramLevel, on: [], many: true, brings: [PROGRAMLEVELCODE, PROGRAMLEVELDESCSHORT, RANKING] }
      plans: { to: tblStudentHSGradPlan, on: [SID], many: true, brings: [Period] }

    derivations:
      FEDERALLYREPORTABLE:
        rule: A student is federally reportable with a sex, a birth date and an age of 16 or more, an ethnicity, an employment status, a level and type of schooling, an eligible pre-test or the credit option, and 12 or more hours.
        source: WABERS 1.1, tblStudent, FEDERALLYREPORTABLE
        value: trueOrFalse(meetsFederalCriteria(plansKnown))
        because: "{sayUnmetCriteria(plansKnown)}"
        uses: [hours, statuses, tests, levels]
        mayUse: [plans]
        examples:
          passes: [{ FEDERALLYREPORTABLE: "True" }, { FEDERALLYREPORTABLE: "False", tblHours: [{ PROGRAMLEVELCODE: 2, HOURS: 11.99 }] }]
          fails: [{ FEDERALLYREPORTABLE: "True", tblEntryStatus: [] }, { FEDERALLYREPORTABLE: "False" }]
      FEDERALLYREPORTABLE-without-levels:
        element: FEDERALLYREPORTABLE
        rule: Where the tests or their levels are not at hand, FEDERALLYREPORTABLE is still False when another criterion is unmet, and True for a student in the credit option who meets the rest.
        source: WABERS 1.1, tblStudent, FEDERALLYREPORTABLE
        when: "!testsRanked"
        value: trueOrFalse(meetsFederalCriteria(plansKnown))
        because: "{sayUnmetCriteria(plansKnown)}"
        uses: [hours, statuses]
        mayUse: [plans, tests, levels]
      FEDERAL_SEX:
        rule: FEDERAL_SEX equals SEX when that is one of the federal codes. A blank is filled in only for a reportable student.
        source: WABERS 1.1, tblStudent, FEDERAL_SEX
        when: SEX != "" && (FEDERAL_SEX != "" || FEDERALLYREPORTABLE == "True")
        value: SEX
        examples:
          passes: [{ FEDERAL_SEX: F }]
          fails: [{ FEDERAL_SEX: M }]
      FEDERAL_ETHNICITY:
        rule: FEDERAL_ETHNICITY equals ETHNICITY when that is one of the federal codes. A blank is filled in only for a reportable student.
        source: WABERS 1.1, tblStudent, FEDERAL_ETHNICITY
        when: ETHNICITY in FEDERAL_ETHNICITIES && (FEDERAL_ETHNICITY != "" || FEDERALLYREPORTABLE == "True")
        value: ETHNICITY
        examples:
          passes: [{ tblStudent: [{ ETHNICITY: 0, FEDERAL_ETHNICITY: 6 }] }]
          fails: [{ tblStudent: [{ ETHNICITY: 4, FEDERAL_ETHNICITY: 6 }] }]
