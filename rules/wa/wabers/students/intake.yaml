# Who the student is.
define:
  contactColumnsFilled: >-
    named(ADDRESS != "", "ADDRESS")
    + named(CITY != "", "CITY")
    + named(PHONE_DAY != "", "PHONE_DAY")
    + named(PHONE_EVENING != "", "PHONE_EVENING")
    + named(EMAIL != "", "EMAIL")
    + named(MOMENTUM_POINTS != "", "MOMENTUM_POINTS")

records:
  tblStudent:
    links:
      tlkpOrganization: { to: tlkpOrganization, on: [ORGCODE] }
      tlkpEthnicity: { to: tlkpEthnicity, on: [ETHNICITY] }
      tlkpLevelOfSchooling: { to: tlkpLevelOfSchooling, on: [[HIGHEST_LEVEL_OF_SCHOOLING, LEVELOFSCHOOLINGCODE]] }
      tlkpTypeOfSchooling: { to: tlkpTypeOfSchooling, on: [[TYPE_OF_SCHOOLING, TYPE_OF_SCHOOLING_CODE]] }
      tlkpExclusions: { to: tlkpExclusions, on: [EXCLUSION_ID] }

    derivations:
      SEX:
        rule: PeopleSoft's N for SEX becomes X, and its U becomes blank.
        source: STUDENT 3.4, SEX
        converts: true
        when: SEX in ["N", "U"]
        value: 'SEX == "N" ? "X" : ""'
      AGE:
        rule: AGE is whole years from BIRTH_DATE to 30 June at the end of the academic year.
        source: WABERS 1.1, tblStudent, AGE
        when: BIRTH_DATE != ""
        value: string(age(BIRTH_DATE))
        examples:
          passes: [{ BIRTH_DATE: 1997-06-30, AGE: 30 }]
          fails: [{ BIRTH_DATE: 1997-07-01, AGE: 30 }]
      SDA:
        rule: SDA is the college's service area. A community organization's reported value stands.
        source: WABERS 1.1, tblStudent, SDA
        value: oneOf(SDA, serviceAreas(""))
        reads: [ORGCODE]
        examples:
          passes: [{ SDA: "05" }]
          fails: [{ SDA: "04" }]

    edits:
      tblStudent-ORGCODE-known:
        like: inLookupTable
        with: { column: ORGCODE, table: tlkpOrganization, listed: ORGCODE }
        exists: tlkpOrganization
        examples:
          passes: [{ ORGCODE: "080", tlkpOrganization: [{}] }]
          fails: [{ ORGCODE: "080", tlkpOrganization: [{ ORGCODE: "090" }] }]
      tblStudent-ETHNICITY-known:
        like: inLookupTable
        with: { column: ETHNICITY, table: tlkpEthnicity, listed: ETHNICITY }
        when: ETHNICITY != "0"
        exists: tlkpEthnicity
      tblStudent-HIGHEST_LEVEL_OF_SCHOOLING-known:
        like: inLookupTable
        with:
          column: HIGHEST_LEVEL_OF_SCHOOLING
          table: tlkpLevelOfSchooling
          listed: LEVELOFSCHOOLINGCODE
        exists: tlkpLevelOfSchooling
      tblStudent-TYPE_OF_SCHOOLING-known:
        like: inLookupTable
        with: { column: TYPE_OF_SCHOOLING, table: tlkpTypeOfSchooling, listed: TYPE_OF_SCHOOLING_CODE }
        exists: tlkpTypeOfSchooling
      tblStudent-EXCLUSION_ID-known:
        like: inLookupTable
        with: { column: EXCLUSION_ID, table: tlkpExclusions, listed: EXCLUSION_ID }
        when: EXCLUSION_ID != "0"
        exists: tlkpExclusions
      tblStudent-born-by-age-date:
        like: bornByAgeDate
        source: WABERS 1.1, tblStudent, AGE
        examples:
          passes: [{ BIRTH_DATE: 2027-06-30 }]
          fails: [{ BIRTH_DATE: 2027-07-01 }]
      tblStudent-unused-columns:
        rule: Contact details and momentum points, which snapshots no longer carry, should be blank.
        source: WABERS 1.1, tblStudent, each of these columns
        severity: warning
        require: size(contactColumnsFilled) == 0
        message: Snapshots do not carry {contactColumnsFilled.join(", ")}.
        fix: Leave these columns out of the export.
        examples:
          passes: [{ MOMENTUM_POINTS: "NULL" }]
          fails: [{ MOMENTUM_POINTS: 2 }]
      tblStudent-STATE-form: { like: couldBeCode, with: { column: STATE, where: "WABERS 1.1, tblStudent" } }
