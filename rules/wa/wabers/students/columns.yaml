records:
  tblStudent:
    about: [default, withYear]
    name: Adult education students
    description: "One row for each student and period of participation: who they are, whether they count federally, and what they gained."
    key: [SID, ORGCODE, Period]
    person: [SID]
    label: '{NAME != "" ? NAME + " (" + SID + ")" : "Student " + either(SID, "with no id")}{Period == "2" ? ", period 2" : ""}'
    coverage: Every column, the key, the links, and each calculated column whose tables are at hand. Values from outside data matches, and levels set by high school credits, stand as reported.

    elements:
      SID: { required: true }
      ORGCODE: { required: true }
      YEAR: {}
      NAME:
        like: [words, category2]
        name: name
        description: Last name, first name and middle initial.
        width: 50
        example: Student, Sample
      ADDRESS:
        like: [words, category2]
        name: street address
        description: The student's street address. Snapshots leave it blank.
        width: 50
        example: Sample
      CITY:
        like: [words, category2]
        name: city
        description: The student's city. Snapshots leave it blank.
        width: 20
        example: Sample
      STATE:
        like: [outsideCode, category2]
        name: state
        description: The state in the student's address.
        width: 2
        example: WA
      ZIPCODE:
        like: [zipCode, category2]
        name: ZIP code
        description: The ZIP code in the student's address.
      BIRTH_DATE:
        like: [date, category3]
        name: birth date
        description: The student's date of birth.
        picture: Text(15)
      PHONE_DAY:
        like: [words, category2]
        name: daytime phone
        description: The student's daytime phone. Snapshots leave it blank.
        width: 12
        example: Sample
      PHONE_EVENING:
        like: [words, category2]
        name: evening phone
        description: The student's evening phone. Snapshots leave it blank.
        width: 12
        example: Sample
      SEX:
        like: sex
        description: The student's gender. Blank when not reported.
        note: X, PeopleSoft's N, is a reported gender, since FEDERAL_SEX speaks of one that is not F or M. U becomes blank.
      AGE:
        like: [longInteger, category3]
        name: age
        description: Whole years on 30 June at the end of the academic year.
        example: 26
      ETHNICITY:
        like: [longInteger, category3]
        name: ethnicity
        description: The student's race or ethnic origin, as a code from tlkpEthnicity.
        decode: 'value in FEDERAL_ETHNICITIES ? FEDERAL_ETHNICITIES[value] : ""'
        coverage: The code is checked only when tlkpEthnicity is loaded or comes with the upload.
        example: 4
      FEDERAL_ETHNICITY:
        like: [numberCode, category3]
        name: federal ethnicity
        description: The ethnicity used in federal reports. The state assigns one where ETHNICITY is 0 or other.
        example: 4
        codes:
          2: Black not Hispanic
          3: Native American
          4: Hispanic
          6: White
          8: Asian
          9: Native Hawaiian
          10: Two or more races
      EMAIL:
        like: [words, category3]
        name: email address
        description: The student's email address. Snapshots leave it blank.
        width: 25
        example: Sample
      FEDERALLYREPORTABLE:
        like: [bit, category2]
        name: federal reportability
        description: The student meets every criterion for federal reports.
      FEDERAL_MINENTRYLEVEL:
        like: category2
        name: entry level
        description: The level of the student's lowest pre-test, or of the high school credits that they came with.
        width: 50
        normalize: asLevelName(value)
        coverage: "For a student in the credit option the reported level stands: the dictionary does not give the credits for each level."
        codes:
          ABE 1: ABE Beginning Literacy
          ABE 2: ABE Beginning Basic Education
          ABE 3: ABE Intermediate Low
          ABE 4: ABE Intermediate High
          GED 1: { label: Adult Secondary Education Low, until: B451 }
          GED 2: { label: Adult Secondary Education High, until: B451 }
          HSE 1: { label: Adult Secondary Education Low, from: B451, until: B561 }
          HSE 2: { label: Adult Secondary Education High, from: B451, until: B561 }
          ASE 1: { label: Adult Secondary Education Low, from: B561 }
          ASE 2: { label: Adult Secondary Education High, from: B561 }
          ESL 1: ESL Beginning Literacy
          ESL 2: ESL Low Beginning
          ESL 3: ESL High Beginning
          ESL 4: ESL Intermediate Low
          ESL 5: ESL Intermediate High
          ESL 6: ESL Advanced
      FEDERAL_ADVANCEDMORETHANONE:
        like: [bit, category2]
        name: gain of more than one level
        description: The student post-tested two or more ranks above the pre-test.
      SEPARATED:
        like: [bit, category2]
        name: separation flag
        description: The student has left the program. It is worked out only once the year is over.
      LASTQUARTERENROLLED:
        like: [code, quarter, category2]
        name: last quarter enrolled
        description: The student's last quarter with a class so far this year.
      FEDERALLEVELGAIN:
        like: [bit, category2]
        name: level gain
        description: The student moved up a level, by test or by high school credits.
      SIGNIFICANTGAIN:
        like: category2
        name: significant gain
        description: The first that applies of a 5-point gain, a 3-point gain, and a diploma or its equivalent.
        normalize: padDigits(value, 2)
        example: L1
        codes:
          GED: No point gain, but a diploma or equivalent
          L1: 5-point gain
          L2: 3-point gain
      MOMENTUM_POINTS:
        like: [byte, category2]
        name: momentum points
        description: Points for score gains and diplomas. No longer used.
      DW_KEY: {}
      SDA: {}
      HIGHEST_LEVEL_OF_SCHOOLING:
        like: [byte, category2]
        name: highest level of schooling
        description: The student's highest level of schooling, as a code from tlkpLevelOfSchooling.
        coverage: The code is checked only when tlkpLevelOfSchooling is loaded or comes with the upload.
      TYPE_OF_SCHOOLING:
        like: [byte, category2]
        name: type of schooling
        description: The student's type of schooling, as a code from tlkpTypeOfSchooling.
        coverage: The code is checked only when tlkpTypeOfSchooling is loaded or comes with the upload.
      SSNCONSENT:
        like: [bit, category2]
        name: consent to use the SSN
        description: The student agreed to have their Social Security number used for data matches.
      EMPL_ID: { like: EMPLID }
      TestLevelGain:
        like: [bit, category2]
        name: level gain by test
        description: The student moved up a level through CASAS testing.
        picture: Long Integer
      CreditLevelGain:
        like: [bit, category2]
        name: level gain by credits
        description: The student moved up a level by earning high school credits.
        picture: Long Integer
        coverage: "Where credits were earned the reported value stands: the dictionary does not give the credits for each level."
      EnterPostSecLevelGain:
        like: [bit, category2]
        name: gain by entering college
        description: The student left the program and entered post-secondary education in the year.
        picture: Long Integer
        coverage: It comes from a match with outside data, so the reported value stands.
      EnglishLevelGain:
        like: [bit, category2]
        name: English level gain
        description: The student moved up a level in reading or listening.
        picture: Long Integer
      MathLevelGain:
        like: [bit, category2]
        name: math level gain
        description: The student moved up a level in math.
        picture: Long Integer
      HSE:
        like: [bit, category2]
        name: high school equivalency
        description: The student earned a high school equivalency certificate.
        picture: Long Integer
        coverage: It comes from a match with outside data, so the reported value stands.
      HSDiploma:
        like: [bit, category2]
        name: high school diploma
        description: The student earned a high school diploma.
        picture: Long Integer
        coverage: It comes from a match with outside data, so the reported value stands.
      DOC_ID:
        like: [lettersAndDigits, category2]
        name: corrections id
        description: The Department of Corrections' number for the student. It can be part of the SID, so it is masked like one.
        width: 10
        protection: identifier
        example: "000001"
      EXCLUSION_ID:
        like: [longInteger, category2]
        name: reason for exclusion from federal reports
        description: The reason for exclusion from federal reports, as a code from tlkpExclusions.
        coverage: The code is checked only when tlkpExclusions is loaded or comes with the upload.
      Period: { required: true }
      ExitQuarter:
        like: [code, quarter, category2]
        name: exit quarter
        description: The student's last quarter with a class before a quarter away.
      HSE_YRQ:
        like: [yearAndQuarter, category2]
        name: quarter of equivalency
        description: The quarter in which the student earned a high school equivalency certificate.
        coverage: It comes from a match with outside data, so the reported value stands.
      HSC_YRQ:
        like: [yearAndQuarter, category2]
        name: quarter of diploma
        description: The quarter in which the student earned a high school diploma.
        coverage: It comes from a match with outside data, so the reported value stands.
      PostSec_YRQ:
        like: [yearAndQuarter, category2]
        name: quarter in post-secondary
        description: The quarter in which the student was enrolled in post-secondary education.
        coverage: It comes from a match with outside data, so the reported value stands.
      IET_WPL_YRQ:
        like: [yearAndQuarter, category2]
        name: quarter in IET or WPL
        description: The quarter in which the student was in integrated education and training, or workplace literacy.
        coverage: It comes from a match with outside data, so the reported value stands.
      FEDERAL_SEX:
        like: [code, category3]
        name: federal sex
        description: The sex used in federal reports. The state assigns one where SEX is not F or M.
        codes: { F: Female, M: Male }
      SNAPSHOT_YRQ: {}
