define:
  hasCensusCodes: '!since("C233") && (CENSUS_RACE_CD != "" || CENSUS_RACE_CD2 != "" || CENSUS_HISP_CD != "")'
  censusDecides: hasCensusCodes && !onPeopleSoft
  # The six-digit indicator tells all only when it leaves no doubt between Asian and Pacific Islander.
  knownRaces: 'either(RACE_ETHNIC_IND2, RACE_ETHNIC_IND.startsWith("0") ? RACE_ETHNIC_IND + "0" : "")'
  # The values that RACE_ETHNIC_IND2 could have: Asian, Pacific Islander or both.
  possibleRaces: >-
    RACE_ETHNIC_IND2 != "" ? [RACE_ETHNIC_IND2]
    : isOn(RACE_ETHNIC_IND, 1) ? [RACE_ETHNIC_IND + "0", switched(RACE_ETHNIC_IND, 1, false) + "1", RACE_ETHNIC_IND + "1"]
    : []
  positionsOn(indicator): switchesOn(indicator, ["1", "2", "3", "4", "5", "6", "7", "8", "9", "0"])
  singleRace(races): 'size(positionsOn(races)) > 1 ? "5" : positionsOn(races).join("")'
  # A row of zeros reports no race, so a blank and N both pass.
  flagsFor(digits): >-
    RACE_ETHNIC_IND2 == "0000000" ? ["", "N"]
    : possibleRaces.map(races, yesOrNo(digits.exists(digit, isOn(races, digit))))

  # One value of RACE_ETHNIC_IND2 for each way that the columns which follow from it can come out.
  KINDS_OF_RACES:
    ["0000010", "1000000", "0100000", "0010000", "0001000", "0000100", "0000001", "1000010", "0100010", "0001010"]
  racesGive(races, code, hispanic, ofColor, underserved): >-
    code in ["", singleRace(races)]
    && hispanic in ["", yesOrNo(isOn(races, 4))]
    && ofColor in ["", yesOrNo(races != "0000010")]
    && underserved in ["", yesOrNo([2, 3, 4, 7].exists(digit, isOn(races, digit)))]
  # The digit of RACE_ETHNIC_IND2 for each RACE_CODE that names one race.
  RACE_DIGITS: { 1: 1, 2: 2, 3: 3, 4: 4, 5: 7, 6: 6, 7: 7, 8: 3 }

  agreesWithLastQuarter(reported, column): reported == "" || reported == lastQuarter(column)
  carriesRaceForward: >-
    onPeopleSoft && RACE_ETHNIC_IND2 == ""
    && agreesWithLastQuarter(RACE_ETHNIC_IND, "RACE_ETHNIC_IND")
    && HISPANIC in ["", yesOrNo(lastQuarter("HISPANIC") == "Y" || isOn(lastQuarter("RACE_ETHNIC_IND"), 4))]
    && agreesWithLastQuarter(RACE_ETHNIC_CODE, "RACE_ETHNIC_CODE")
    && agreesWithLastQuarter(STU_OF_COLOR, "STU_OF_COLOR")
    && agreesWithLastQuarter(HU_STU_OF_COLOR, "HU_STU_OF_COLOR")
    && KINDS_OF_RACES.exists(races,
    racesGive(races, lastQuarter("RACE_ETHNIC_CODE"), HISPANIC, lastQuarter("STU_OF_COLOR"), lastQuarter("HU_STU_OF_COLOR")))

editShapes:
  otherStandsAlone:
    rule: The fifth digit of $column, other race, is 1 only when all the rest are 0.
    source: STUDENT 3.4, $column
    when: isOn($column, 5)
    require: size(positionsOn($column)) == 1
    message: $column is {$column}, which marks “other” together with a listed race or ethnicity.
    fix: Set the fifth digit to 0, since the student has reported a listed race.

records:
  STUDENT:
    elements:
      RACE_ETHNIC_IND2:
        like: [indicator, category3]
        name: race indicator
        description: Every race and ethnicity that the student reported.
        positions: [Asian, Black/African American, Native American, Hispanic, other, White, Pacific Islander]
        expected: 7 digits, each 0 or 1
        example: 1000000
      RACE_ETHNIC_IND:
        like: [indicator, category3]
        name: six-digit race indicator
        description: As RACE_ETHNIC_IND2, with Asian and Pacific Islander together.
        positions: [Asian/Pacific Islander, Black/African American, Native American, Hispanic, other, White]
        expected: 6 digits, each 0 or 1
        example: 100000
      RACE_ETHNIC_CODE:
        like: [code, category3]
        name: single race or ethnicity
        description: The student's races and ethnicities, as one code.
        codes:
          1: Asian only
          2: Black/African American only
          3: Native American only
          4: Hispanic only
          5: Multiracial or Other Race
          6: White only
          7: Pacific Islander only
      RACE_CODE:
        like: [code, category3]
        name: IPEDS race
        description: The student's race or ethnic origin, as reported to IPEDS.
        coverage: Computed from the census codes in legacy records. At a PeopleSoft college it is compared with the race indicator.
        codes:
          0: Other Race
          1: Asian
          2: Black/African American
          3: American Indian
          4: Hispanic
          5: Pacific Islander
          6: White
          7: Native Hawaiian or Other Pacific Islander
          8: Alaska Native
          9: Multi-Racial
      HISPANIC:
        like: [yesNo, category3]
        name: Hispanic flag
        description: The student reported Hispanic ethnicity.
      STU_OF_COLOR:
        like: [yesNo, category3]
        name: student-of-color flag
        description: The student reported any race or ethnicity but White.
      HU_STU_OF_COLOR:
        like: [yesNo, category3]
        name: underserved student-of-color flag
        description: The student reported being Black, Native American, Hispanic or a Pacific Islander.
      CENSUS_RACE_CD:
        like: [code, category3]
        name: census race
        description: The census code of the student's race. Retired in winter 2023.
        width: 3
        until: C233
        pattern: \d{3}
        expected: 3 digits
        unknown: [998, 999]
        example: 800
      CENSUS_RACE_CD2:
        like: [code, category3]
        name: second census race
        description: The census code of the student's second race. Retired in winter 2023.
        width: 3
        until: C233
        pattern: \d{3}
        expected: 3 digits
        unknown: [998, 999]
        example: 800
      CENSUS_HISP_CD:
        like: [code, category3]
        name: census Hispanic origin
        description: The census code of the student's Hispanic origin. Retired in winter 2023.
        width: 3
        until: C233
        pattern: \d{3}
        expected: 3 digits
        unknown: [998, 999]
        example: 800
      ETH_ORIG:
        like: [code, category3]
        name: ethnic origin
        description: Race, ethnic origin or international status. RACE_CODE replaced it in summer 2003.
        until: A341
        codes:
          0: Other Race
          1: Asian or Pacific Islander
          2: Black/African American
          3: Native American
          4: Hispanic
          6: White
          7: International Student

    derivations:
      HISPANIC:
        rule: HISPANIC is Y when a census code is from 700 to 742. Where census codes do not decide, it follows the fourth digit of the race indicator.
        source: STUDENT 3.4, HISPANIC
        value: >-
          hasCensusCodes && hispanicByCensus() ? "Y"
          : censusDecides ? "N"
          : RACE_ETHNIC_IND2 + RACE_ETHNIC_IND != "" ? yesOrNo(isOn(either(RACE_ETHNIC_IND2, RACE_ETHNIC_IND), 4))
          : unknown()
        reads: [RACE_ETHNIC_IND2, RACE_ETHNIC_IND, CENSUS_RACE_CD, CENSUS_RACE_CD2, CENSUS_HISP_CD]
        examples:
          passes: [{ RACE_ETHNIC_IND2: "0001000", HISPANIC: Y }]
          fails: [{ RACE_ETHNIC_IND2: "0001000", HISPANIC: N }]
      RACE_ETHNIC_IND2:
        rule: In legacy records, RACE_ETHNIC_IND2 follows from the two census race codes. Its fourth digit always follows HISPANIC.
        source: STUDENT 3.4, RACE_ETHNIC_IND2
        # A blank and a row of zeros both mean that no race was reported.
        value: >-
          censusDecides && CENSUS_RACE_CD + CENSUS_RACE_CD2 != ""
          ? either(indicatorByCensus(HISPANIC == "Y"), settle(RACE_ETHNIC_IND2, ["", "0000000"]))
          : knownRaces != "" ? switched(knownRaces, 4, HISPANIC == "Y")
          : censusDecides && RACE_ETHNIC_IND == "" ? indicatorByCensus(HISPANIC == "Y")
          : unknown()
        reads: [RACE_ETHNIC_IND, HISPANIC, CENSUS_RACE_CD, CENSUS_RACE_CD2, CENSUS_HISP_CD]
        examples:
          passes: [{ CENSUS_RACE_CD: 653, RACE_ETHNIC_IND2: "0000001", term: C121 }]
          fails: [{ CENSUS_RACE_CD: 653, RACE_ETHNIC_IND2: 1000000, term: C121 }]
      RACE_ETHNIC_IND:
        rule: RACE_ETHNIC_IND is RACE_ETHNIC_IND2 with its last digit, Pacific Islander, merged into the first.
        source: STUDENT 3.4, RACE_ETHNIC_IND
        when: RACE_ETHNIC_IND2 != ""
        value: switched(part(RACE_ETHNIC_IND2, 0, 6), 1, isOn(RACE_ETHNIC_IND2, 1) || isOn(RACE_ETHNIC_IND2, 7))
        reads: [RACE_ETHNIC_IND2, RACE_ETHNIC_IND, HISPANIC]
        examples:
          passes: [{ RACE_ETHNIC_IND2: "0000001", RACE_ETHNIC_IND: 100000 }]
          fails: [{ RACE_ETHNIC_IND2: "0000001", RACE_ETHNIC_IND: "000001" }]
      RACE_ETHNIC_CODE:
        rule: RACE_ETHNIC_CODE is the position of the only 1 in RACE_ETHNIC_IND2, or 5 when there are several.
        source: STUDENT 3.4, RACE_ETHNIC_CODE
        note: "White only is 0000010, and Pacific Islander only is 0000001: the dictionary prints both a digit short."
        value: oneOf(RACE_ETHNIC_CODE, possibleRaces.map(races, singleRace(races)))
        reads: [RACE_ETHNIC_IND2, RACE_ETHNIC_IND, HISPANIC]
        examples:
          passes: [{ RACE_ETHNIC_IND2: "0000010", RACE_ETHNIC_CODE: 6 }]
          fails: [{ RACE_ETHNIC_IND2: "0000010", RACE_ETHNIC_CODE: 5 }]
      STU_OF_COLOR:
        rule: STU_OF_COLOR is Y when any of digits 1, 2, 3, 4, 5, 7 of RACE_ETHNIC_IND2 is 1, and N when only others are.
        source: STUDENT 3.4, STU_OF_COLOR
        value: oneOf(STU_OF_COLOR, flagsFor([1, 2, 3, 4, 5, 7]))
        reads: [RACE_ETHNIC_IND2, RACE_ETHNIC_IND, HISPANIC]
        examples:
          passes: [{ RACE_ETHNIC_IND2: "0000100", STU_OF_COLOR: Y }]
          fails: [{ RACE_ETHNIC_IND2: "0000100", STU_OF_COLOR: N }]
      HU_STU_OF_COLOR:
        rule: HU_STU_OF_COLOR is Y when any of digits 2, 3, 4, 7 of RACE_ETHNIC_IND2 is 1, and N when only others are.
        source: STUDENT 3.4, HU_STU_OF_COLOR
        value: oneOf(HU_STU_OF_COLOR, flagsFor([2, 3, 4, 7]))
        reads: [RACE_ETHNIC_IND2, RACE_ETHNIC_IND, HISPANIC]
        examples:
          passes: [{ RACE_ETHNIC_IND2: 1000000, HU_STU_OF_COLOR: N }]
          fails: [{ RACE_ETHNIC_IND2: 1000000, HU_STU_OF_COLOR: Y }]
      RACE_CODE:
        rule: In legacy records, RACE_CODE is the category of the census race code, or 9 for two different codes.
        source: STUDENT 3.4, RACE_CODE
        note: The reported value stands where the dictionary's ranges have a gap. With a Hispanic census code, 4 passes too.
        from: A011
        when: CENSUS_RACE_CD != "" && !onPeopleSoft
        value: oneOf(RACE_CODE, raceCodesByCensus())
        examples:
          passes: [{ CENSUS_RACE_CD: "015", RACE_CODE: 8, term: C121 }]
          fails: [{ CENSUS_RACE_CD: "015", RACE_CODE: 3, term: C121 }]
      ETH_ORIG:
        rule: ETH_ORIG is 7 for an international student, 4 with a Hispanic census code, and otherwise the category of the census race code.
        source: STUDENT 3.4, ETH_ORIG
        from: 9122
        until: A341
        value: >-
          INTERNATIONAL_STUDENT == "Y" ? "7"
          : INTERNATIONAL_STUDENT == "N" ? settle(ETH_ORIG, ethnicOriginsByCensus())
          : oneOf(ETH_ORIG, ethnicOriginsByCensus())
        examples:
          passes: [{ CENSUS_RACE_CD: 800, CENSUS_HISP_CD: 722, ETH_ORIG: 4, term: A234 }]
          fails: [{ CENSUS_RACE_CD: 800, CENSUS_HISP_CD: 722, ETH_ORIG: 6, term: A234 }]
      RACE_ETHNIC_IND-carried:
        element: RACE_ETHNIC_IND
        rule: At a PeopleSoft college, a blank RACE_ETHNIC_IND takes the value from the student's last accepted quarter, unless the row has RACE_ETHNIC_IND2 or says something else of race.
        source: STUDENT 3.4, RACE_ETHNIC_IND
        severity: none
        when: carriesRaceForward
        value: lastQuarter("RACE_ETHNIC_IND")
      RACE_ETHNIC_CODE-carried:
        element: RACE_ETHNIC_CODE
        rule: At a PeopleSoft college, a blank RACE_ETHNIC_CODE takes the value from the student's last accepted quarter, unless the row has RACE_ETHNIC_IND2 or says something else of race.
        source: STUDENT 3.4, RACE_ETHNIC_CODE
        severity: none
        when: carriesRaceForward
        value: lastQuarter("RACE_ETHNIC_CODE")
      STU_OF_COLOR-carried:
        element: STU_OF_COLOR
        rule: At a PeopleSoft college, a blank STU_OF_COLOR takes the value from the student's last accepted quarter, unless the row has RACE_ETHNIC_IND2 or says something else of race.
        source: STUDENT 3.4, STU_OF_COLOR
        severity: none
        when: carriesRaceForward
        value: lastQuarter("STU_OF_COLOR")
      HU_STU_OF_COLOR-carried:
        element: HU_STU_OF_COLOR
        rule: At a PeopleSoft college, a blank HU_STU_OF_COLOR takes the value from the student's last accepted quarter, unless the row has RACE_ETHNIC_IND2 or says something else of race.
        source: STUDENT 3.4, HU_STU_OF_COLOR
        severity: none
        when: carriesRaceForward
        value: lastQuarter("HU_STU_OF_COLOR")
      CENSUS_RACE_CD:
        rule: At a PeopleSoft college, a blank CENSUS_RACE_CD takes the value from the student's last accepted quarter.
        source: STUDENT 3.4, CENSUS_RACE_CD
        severity: none
        until: C233
        when: onPeopleSoft
        value: lastQuarter("CENSUS_RACE_CD")
      CENSUS_RACE_CD2:
        rule: At a PeopleSoft college, a blank CENSUS_RACE_CD2 takes the value from the student's last accepted quarter.
        source: STUDENT 3.4, CENSUS_RACE_CD2
        severity: none
        until: C233
        when: onPeopleSoft
        value: lastQuarter("CENSUS_RACE_CD2")
      CENSUS_HISP_CD:
        rule: At a PeopleSoft college, a blank CENSUS_HISP_CD takes the value from the student's last accepted quarter.
        source: STUDENT 3.4, CENSUS_HISP_CD
        severity: none
        until: C233
        when: onPeopleSoft
        value: lastQuarter("CENSUS_HISP_CD")

    edits:
      STUDENT-RACE_ETHNIC_IND2-other-alone:
        like: otherStandsAlone
        with: { column: RACE_ETHNIC_IND2 }
        examples:
          passes: [{ RACE_ETHNIC_IND2: "0000100" }]
          fails: [{ RACE_ETHNIC_IND2: "0000110" }]
      STUDENT-RACE_ETHNIC_IND-other-alone:
        like: otherStandsAlone
        with: { column: RACE_ETHNIC_IND }
        examples:
          passes: [{ RACE_ETHNIC_IND: "000010" }]
          fails: [{ RACE_ETHNIC_IND: 100010 }]
      STUDENT-race-columns-agree:
        rule: RACE_ETHNIC_CODE, HISPANIC and the two student-of-color flags all follow from one set of races.
        source: STUDENT 3.4, RACE_ETHNIC_CODE, STU_OF_COLOR and HU_STU_OF_COLOR
        note: With RACE_ETHNIC_IND2 blank, these columns are an error when no value of it could give them all.
        when: RACE_ETHNIC_IND2 == ""
        require: >-
          (size(possibleRaces) > 0 ? possibleRaces : KINDS_OF_RACES)
          .exists(races, racesGive(races, RACE_ETHNIC_CODE, HISPANIC, STU_OF_COLOR, HU_STU_OF_COLOR))
        elements: [RACE_ETHNIC_CODE, HISPANIC, STU_OF_COLOR, HU_STU_OF_COLOR, RACE_ETHNIC_IND, RACE_ETHNIC_IND2]
        message: >-
          No student can have all of these:
          {(given("RACE_ETHNIC_IND", RACE_ETHNIC_IND) + given("RACE_ETHNIC_CODE", RACE_ETHNIC_CODE) + given("HISPANIC", HISPANIC)
          + given("STU_OF_COLOR", STU_OF_COLOR) + given("HU_STU_OF_COLOR", HU_STU_OF_COLOR)).join(", ")}.
        fix: Report RACE_ETHNIC_IND2 and leave these columns blank, or correct the one that is wrong.
        examples:
          passes: [{ RACE_ETHNIC_CODE: 5, HISPANIC: N, STU_OF_COLOR: Y, HU_STU_OF_COLOR: N }]
          fails:
            - { RACE_ETHNIC_CODE: 2, HU_STU_OF_COLOR: N }
            - { HISPANIC: Y, STU_OF_COLOR: N }
            - { RACE_ETHNIC_IND: 100000, RACE_ETHNIC_CODE: 1, HU_STU_OF_COLOR: Y }
      STUDENT-race-code-in-indicator:
        rule: At a PeopleSoft college, the one race that RACE_CODE names should be on in the race indicator.
        source: STUDENT 3.4, RACE_CODE
        note: A warning, because both come from PeopleSoft's ethnic groups, which are not in this table.
        severity: warning
        when: onPeopleSoft && RACE_CODE in RACE_DIGITS && size(possibleRaces) > 0
        require: possibleRaces.exists(races, RACE_DIGITS[RACE_CODE] in positionsOn(races))
        message: RACE_CODE is {RACE_CODE} ({label(RACE_CODE)}), but that digit is off in the race indicator, {either(RACE_ETHNIC_IND2, RACE_ETHNIC_IND)}.
        fix: Check both columns against the student's ethnic groups.
        examples:
          passes: [{ RACE_CODE: 8, RACE_ETHNIC_IND2: "0010010" }, { RACE_CODE: 7, RACE_ETHNIC_IND: 100000 }]
          fails: [{ RACE_CODE: 5, RACE_ETHNIC_IND2: 1000000 }]
