records:
  STUDENT:
    elements:
      RESIDENCE_COUNTY:
        like: [county, category3]
        name: county of residence
        description: The county that the student lives in, for Washington addresses only.
        example: 17
      RESIDENCE_STATE:
        like: [outsideCode, category3]
        name: state of residence
        description: The state in the student's address.
        width: 2
        example: WA
      RESIDENCE_ZIP:
        like: [lettersAndDigits, category3]
        name: ZIP code
        description: The ZIP or postal code in the student's address.
        width: 10
        coverage: Only the length and characters are checked, since an address may be abroad.
        example: 98007
      RESIDENCE_COUNTRY:
        like: [outsideCode, category3]
        name: country of residence
        description: The country in the student's address.
        width: 3
        example: USA
      HOME_CC_DIST:
        like: [outsideCode, code, category3]
        name: home college district
        description: The community college district that the student's ZIP code lies in.
        width: 3
        example: "080"
      HOME_DIST:
        like: [outsideCode, code, category3]
        name: home district
        description: The college district that the student lives in. Retired in spring 2001.
        width: 2
        until: A014
        example: "08"
      SDA: {}

    derivations:
      RESIDENCE_ZIP:
        rule: A RESIDENCE_ZIP of four or eight digits gets back its leading zero, unless the address is abroad.
        source: STUDENT 3.4, RESIDENCE_ZIP
        converts: true
        when: RESIDENCE_ZIP.matches("^([0-9]{4}|[0-9]{8})$") && RESIDENCE_COUNTRY in ["", "US", "USA"]
        value: '"0" + RESIDENCE_ZIP'
      SDA:
        rule: SDA is the college's service area. At Clark and the Spokane colleges, it depends on the student's county.
        source: STUDENT 3.4, SDA
        note: With no county, both of Clark's areas pass, and both of Spokane's.
        value: oneOf(SDA, serviceAreas(RESIDENCE_COUNTY))
        reads: [COLLEGE, RESIDENCE_COUNTY]
        examples:
          passes: [{ SDA: 5 }]
          fails: [{ SDA: "06" }]

    edits:
      STUDENT-county-in-state:
        rule: Only a student who lives in Washington should have a county of residence.
        source: STUDENT 3.4, RESIDENCE_COUNTY
        severity: warning
        when: RESIDENCE_COUNTY != ""
        require: RESIDENCE_STATE in ["", "WA"]
        message: The county is {label(RESIDENCE_COUNTY)}, but the state is {RESIDENCE_STATE}.
        fix: Clear the county, or correct the state.
        elements: [RESIDENCE_COUNTY, RESIDENCE_STATE]
        examples:
          passes: [{ RESIDENCE_COUNTY: 17, RESIDENCE_STATE: WA }]
          fails: [{ RESIDENCE_COUNTY: 17, RESIDENCE_STATE: OR }]
      STUDENT-RESIDENCE_STATE-form: { like: couldBeCode, with: { column: RESIDENCE_STATE, where: STUDENT 3.4 } }
      STUDENT-RESIDENCE_COUNTRY-form: { like: couldBeCode, with: { column: RESIDENCE_COUNTRY, where: STUDENT 3.4 } }
      STUDENT-HOME_CC_DIST-form: { like: couldBeCode, with: { column: HOME_CC_DIST, where: STUDENT 3.4 } }
      STUDENT-HOME_DIST-form: { like: couldBeCode, with: { column: HOME_DIST, where: STUDENT 3.4 } }
