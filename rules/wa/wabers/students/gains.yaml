define:
  FEDERAL_LEVELS: [ABE 1, ABE 2, ABE 3, ABE 4, GED 1, GED 2, HSE 1, HSE 2, ASE 1, ASE 2, ESL 1, ESL 2, ESL 3, ESL 4, ESL 5, ESL 6]
  hasAward: HSE == "True" || HSDiploma == "True"
  lowestSubjectGain: levelGains("lowest", 1)
  federalLevelGain: >-
    CreditLevelGain == "True" ? "True"
    : size(lowestSubjectGain) == 0 ? (TestLevelGain == "True" ? "True" : unknown())
    : "True" in lowestSubjectGain ? settle(FEDERALLEVELGAIN, [TestLevelGain] + lowestSubjectGain)
    : CreditLevelGain == "" ? unknown()
    : settle(FEDERALLEVELGAIN, EnterPostSecLevelGain == "True" ? ["False", "True"] : ["False"])
  sayFederalLevelGain: >-
    CreditLevelGain == "True" ? "CreditLevelGain is True." : either(sayLevels("lowest"), "TestLevelGain is True.")

editShapes:
  quarterOfAward:
    rule: $quarter should be blank when $flag is False.
    source: WABERS 1.1, tblStudent, $quarter
    note: A warning, because both come from a match with outside data.
    severity: warning
    when: $flag == "False"
    require: $quarter == ""
    message: $quarter is {$quarter}, but $flag is False.
    fix: Report $flag as True, or clear $quarter.
    examples:
      passes: [{ $quarter: C671, $flag: "True" }]
      fails: [{ $quarter: C671, $flag: "False" }]

records:
  tblStudent:
    links:
      credits: { to: tblStudentHSCredits, on: [SID], many: true, brings: [Period, CreditAmount, CreditAssign] }

    derivations:
      FEDERAL_MINENTRYLEVEL:
        rule: FEDERAL_MINENTRYLEVEL is the level of the student's lowest-ranked pre-test. In the credit option, a reported level stands.
        source: WABERS 1.1, tblStudent, FEDERAL_MINENTRYLEVEL
        when: (FEDERAL_MINENTRYLEVEL == "" || !mayHavePlan()) && entryLevels().all(level, level in FEDERAL_LEVELS)
        value: 'size(entryLevels()) > 0 ? settle(FEDERAL_MINENTRYLEVEL, entryLevels()) : ""'
        because: "{sayPreTests()}"
        uses: [tests, levels]
        mayUse: [plans]
        examples:
          passes:
            - FEDERAL_MINENTRYLEVEL: ABE 2
              # The lowest pre-test is in reading, where the student gains one level. Math has no post-test.
              tblTesting: &gainInReading
                - { RECNO: 1, FORMID: 901R, TESTDATE: 2026-07-10, SCALESCORE: 205, PROGRAMLEVELCODE: 2 }
                - { RECNO: 2, FORMID: 902R, TESTDATE: 2026-08-10, SCALESCORE: 220, PROGRAMLEVELCODE: 3 }
                - { RECNO: 3, FORMID: 913M, TESTDATE: 2026-09-10, SCALESCORE: 225, PROGRAMLEVELCODE: 3 }
          fails: [{ FEDERAL_MINENTRYLEVEL: ABE 3, tblTesting: *gainInReading }]
      TestLevelGain:
        rule: TestLevelGain is True when the last post-test in the subject of the lowest pre-test ranks above it.
        source: WABERS 1.1, tblStudent, TestLevelGain
        value: settle(TestLevelGain, lowestSubjectGain)
        because: '{sayLevels("lowest")}'
        examples:
          passes: [{ TestLevelGain: "True", tblTesting: *gainInReading }]
          fails: [{ TestLevelGain: "False", tblTesting: *gainInReading }]
      FEDERAL_ADVANCEDMORETHANONE:
        rule: FEDERAL_ADVANCEDMORETHANONE is True when the last post-test in the subject of the lowest pre-test is two or more ranks above it.
        source: WABERS 1.1, tblStudent, FEDERAL_ADVANCEDMORETHANONE
        value: settle(FEDERAL_ADVANCEDMORETHANONE, levelGains("lowest", 2))
        because: '{sayLevels("lowest")}'
        examples:
          passes: [{ FEDERAL_ADVANCEDMORETHANONE: "False", tblTesting: *gainInReading }]
          fails: [{ FEDERAL_ADVANCEDMORETHANONE: "True", tblTesting: *gainInReading }]
      EnglishLevelGain:
        rule: EnglishLevelGain is True when the last reading or listening post-test ranks above that subject's pre-test.
        source: WABERS 1.1, tblStudent, EnglishLevelGain
        value: settle(EnglishLevelGain, levelGains("English", 1))
        because: '{sayLevels("English")}'
        examples:
          passes: [{ EnglishLevelGain: "True", tblTesting: *gainInReading }]
          fails: [{ EnglishLevelGain: "False", tblTesting: *gainInReading }]
      MathLevelGain:
        rule: MathLevelGain is True when the last math post-test ranks above the math pre-test.
        source: WABERS 1.1, tblStudent, MathLevelGain
        value: settle(MathLevelGain, levelGains("math", 1))
        because: '{sayLevels("math")}'
        examples:
          passes: [{ MathLevelGain: "False", tblTesting: *gainInReading }]
          fails: [{ MathLevelGain: "True", tblTesting: *gainInReading }]
      CreditLevelGain:
        rule: A blank CreditLevelGain becomes False for a student who earned no high school credit in the program.
        source: WABERS 1.1, tblStudent, CreditLevelGain
        severity: none
        when: "!mayHaveEarnedCredits()"
        value: '"False"'
        uses: []
        mayUse: [plans, credits]
      FEDERALLEVELGAIN:
        rule: FEDERALLEVELGAIN is True for a level gain by test or by high school credits, and False with neither.
        source: WABERS 1.1, tblStudent, FEDERALLEVELGAIN
        value: federalLevelGain
        reads: [TestLevelGain, CreditLevelGain, EnterPostSecLevelGain, SID, Period]
        because: "{sayFederalLevelGain}"
        uses: [periods, tests, levels]
        examples:
          passes: [{ FEDERALLEVELGAIN: "True", tblTesting: *gainInReading }]
          fails: [{ FEDERALLEVELGAIN: "False", tblTesting: *gainInReading }]
      FEDERALLEVELGAIN-without-levels:
        element: FEDERALLEVELGAIN
        rule: Where the tests or their levels are not at hand, FEDERALLEVELGAIN is True when TestLevelGain or CreditLevelGain is.
        source: WABERS 1.1, tblStudent, FEDERALLEVELGAIN
        when: "!testsRanked"
        value: federalLevelGain
        reads: [TestLevelGain, CreditLevelGain, EnterPostSecLevelGain, SID, Period]
        because: "{sayFederalLevelGain}"
        uses: [periods]
        mayUse: [tests, levels]
      SIGNIFICANTGAIN:
        rule: "SIGNIFICANTGAIN compares a pre-test with the highest post-test in its subject: L1 for 5 points from 210 or less, else L2 for 3 points from 211 or more, else GED with HSE or HSDiploma."
        source: WABERS 1.1, tblStudent, SIGNIFICANTGAIN
        value: 'either(pointGain(), hasAward ? "GED" : "")'
        because: '{sayPoints()} HSE and HSDiploma show {hasAward ? "a" : "no"} diploma or equivalent.'
        reads: [HSE, HSDiploma, SID, Period]
        examples:
          passes: [{ SIGNIFICANTGAIN: L1, tblTesting: *gainInReading }, { SIGNIFICANTGAIN: GED, HSE: "True" }]
          fails: [{ SIGNIFICANTGAIN: GED, HSE: "True", tblTesting: *gainInReading }]

    edits:
      tblStudent-credit-gain-has-credits:
        rule: A student with a level gain by credits should have earned high school credits in the program.
        source: WABERS 1.1, tblStudent, CreditLevelGain
        note: A warning, because the dictionary does not say how credits map to levels.
        severity: warning
        when: CreditLevelGain == "True"
        require: mayHaveEarnedCredits()
        elements: [CreditLevelGain, SID, Period]
        message: CreditLevelGain is True, but tblStudentHSCredits shows no credit earned in the program in this period.
        fix: Add the credits to tblStudentHSCredits, or report CreditLevelGain as False.
        examples:
          passes: [{ CreditLevelGain: "True", tblStudentHSCredits: [{ CreditAmount: 5, CreditAssign: Coursework }] }]
          fails: [{ CreditLevelGain: "True", tblStudentHSCredits: [{ CreditAmount: 5, CreditAssign: Previous }] }]
      tblStudent-HSE_YRQ-has-award:
        like: quarterOfAward
        with: { quarter: HSE_YRQ, flag: HSE }
      tblStudent-HSC_YRQ-has-award:
        like: quarterOfAward
        with: { quarter: HSC_YRQ, flag: HSDiploma }
