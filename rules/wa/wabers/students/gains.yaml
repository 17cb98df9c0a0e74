define:
  FEDERAL_LEVELS:
    [ABE 1, ABE 2, ABE 3, ABE 4, GED 1, GED 2, HSE 1, HSE 2, ASE 1, ASE 2, ESL 1, ESL 2, ESL 3, ESL 4, ESL 5, ESL 6]
  hasAward: HSE == "True" || HSDiploma == "True"
  # The answers that can be right. Where no ranking could give a gain, none is needed.
  gains(subjects, ranks): 'keptLevels(subjects) ? ["False"] : levelGains(subjects, ranks)'
  gainsByTest(ranks): >-
    !("False" in gains("lowest", ranks)) ? gains("lowest", ranks)
    : "True" in gains("any", ranks) ? ["True", "False"] : gains("any", ranks)
  federalLevelGain: >-
    CreditLevelGain == "True" ? "True"
    : !("False" in gains("lowest", 1)) ? oneOf(FEDERALLEVELGAIN, gains("lowest", 1))
    : CreditLevelGain == "" ? unknown()
    : EnterPostSecLevelGain == "True" && FEDERALLEVELGAIN == "True" ? "True"
    : oneOf(FEDERALLEVELGAIN, gains("lowest", 1))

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
        note: A pre-test at an EXIT level does not count. Where ranks tie, either level passes, and the lower score fills a blank.
        when: (FEDERAL_MINENTRYLEVEL == "" || !mayBeInCreditOption) && entryLevels().all(level, level in FEDERAL_LEVELS)
        value: 'size(entryLevels()) > 0 ? settle(FEDERAL_MINENTRYLEVEL, entryLevels()) : ""'
        because: "{sayPreTests()}"
        uses: [tests]
        incompleteWithout: [levels, plans]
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
        rule: TestLevelGain is True when the last post-test in the subject of the lowest pre-test ranks above it, and False with no gain in any subject.
        source: WABERS 1.1, tblStudent, TestLevelGain
        note: The dictionary names no subject, so with a gain only in another one, True and False both pass.
        value: oneOf(TestLevelGain, gainsByTest(1))
        because: '{sayLevels("any")}'
        uses: [tests]
        incompleteWithout: [levels]
        examples:
          passes: [{ TestLevelGain: "True", tblTesting: *gainInReading }]
          fails: [{ TestLevelGain: "False", tblTesting: *gainInReading }]
      FEDERAL_ADVANCEDMORETHANONE:
        rule: FEDERAL_ADVANCEDMORETHANONE is True when the last post-test in the subject of the lowest pre-test is two or more ranks above it, and False when no subject's is.
        source: WABERS 1.1, tblStudent, FEDERAL_ADVANCEDMORETHANONE
        note: The dictionary names no subject, so with such a gain only in another one, True and False both pass.
        value: oneOf(FEDERAL_ADVANCEDMORETHANONE, gainsByTest(2))
        because: '{sayLevels("any")}'
        uses: [tests]
        incompleteWithout: [levels]
        examples:
          passes: [{ FEDERAL_ADVANCEDMORETHANONE: "False", tblTesting: *gainInReading }]
          fails: [{ FEDERAL_ADVANCEDMORETHANONE: "True", tblTesting: *gainInReading }]
      EnglishLevelGain:
        rule: EnglishLevelGain is True when the last reading or listening post-test ranks above that subject's pre-test.
        source: WABERS 1.1, tblStudent, EnglishLevelGain
        value: settle(EnglishLevelGain, gains("English", 1))
        uses: [tests]
        incompleteWithout: [levels]
        because: '{sayLevels("English")}'
        examples:
          passes: [{ EnglishLevelGain: "True", tblTesting: *gainInReading }]
          fails: [{ EnglishLevelGain: "False", tblTesting: *gainInReading }]
      MathLevelGain:
        rule: MathLevelGain is True when the last math post-test ranks above the math pre-test.
        source: WABERS 1.1, tblStudent, MathLevelGain
        value: settle(MathLevelGain, gains("math", 1))
        uses: [tests]
        incompleteWithout: [levels]
        because: '{sayLevels("math")}'
        examples:
          passes: [{ MathLevelGain: "False", tblTesting: *gainInReading }]
          fails: [{ MathLevelGain: "True", tblTesting: *gainInReading }]
      CreditLevelGain:
        rule: A blank CreditLevelGain becomes False for a student who earned no high school credit in the program.
        source: WABERS 1.1, tblStudent, CreditLevelGain
        severity: none
        when: '!mayHaveEarnedCredits() && (atHand("credits") || !mayBeInCreditOption)'
        value: '"False"'
        uses: []
        mayUse: [plans, credits]
      FEDERALLEVELGAIN:
        rule: FEDERALLEVELGAIN is True for a level gain in the subject of the lowest pre-test or by high school credits, and False with neither.
        source: WABERS 1.1, tblStudent, FEDERALLEVELGAIN
        note: Where subjects tie for lowest and only the higher score gained, True and False both pass. True also passes with EnterPostSecLevelGain.
        value: federalLevelGain
        reads: [TestLevelGain, CreditLevelGain, EnterPostSecLevelGain, SID, Period]
        because: '{CreditLevelGain == "True" ? "CreditLevelGain is True." : sayLevels("lowest")}'
        uses: [periods]
        incompleteWithout: [tests, levels, plans]
        examples:
          passes: [{ FEDERALLEVELGAIN: "True", tblTesting: *gainInReading }]
          fails: [{ FEDERALLEVELGAIN: "False", tblTesting: *gainInReading }]
      HSE:
        rule: A blank HSE becomes True beside an HSE_YRQ.
        source: WABERS 1.1, tblStudent, HSE_YRQ
        severity: none
        when: HSE_YRQ != ""
        value: '"True"'
      HSDiploma:
        rule: A blank HSDiploma becomes True beside an HSC_YRQ.
        source: WABERS 1.1, tblStudent, HSC_YRQ
        severity: none
        when: HSC_YRQ != ""
        value: '"True"'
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
