define:
  # The first that the row gives of YEAR with QUARTER, YRQ and STRM.
  quarterOfRow: "isYrq(YEAR + QUARTER) ? YEAR + QUARTER : isYrq(YRQ) ? YRQ : yrqOfStrm(STRM)"
  hasLegacySid: SID != "" && size(SID) < 11
  # An issued key starts with a letter, so that it can never meet one of the warehouse's own. A legacy SID has its own
  # letter, since it draws the same number as an EMPLID with the same digits.
  issuedKey: '(EMPLID == "" && hasLegacySid ? "L" : "T") + padStart(issuedNumber(), 9, "0")'

records:
  STUDENT:
    name: Student
    description: "One row for each student enrolled at a college in a quarter: who they are, what they study, and how it is funded."
    format: table
    aliases: [STUDENTS]
    office: admissions
    key: [DW_KEY]
    requiredColumns: [COLLEGE, [YEAR, YRQ, STRM], [QUARTER, YRQ, STRM], [DW_KEY, EMPLID, SID]]
    collegeElement: COLLEGE
    term: { elements: [YEAR, QUARTER, YRQ, STRM], read: quarterOfRow }
    person: [EMPLID, SID, DW_KEY]
    label: Student {either(EMPLID, either(SID, either(DW_KEY, "with no id")))}
    history: { record: STUDENT, anyCollege: true, issuesNumber: true }
    observe: observeStudent()
    coverage: Every column's type, size and codes, and every derivation whose inputs the row or earlier accepted quarters hold.
    # Examples are at Bellevue College, whose last quarter on the legacy system was C121.
    example: { EMPLID: 900000001, YRQ: $term }

    leaveOut:
      id: STUDENT-left-out
      element: EMPLID
      rule: A row whose EMPLID starts with X is left out of the table.
      when: EMPLID.startsWith("X")
      fix: Nothing, if this is not a real student. Otherwise correct the EMPLID.
      examples:
        passes: [{ EMPLID: 90000000X }]
        fails: [{ EMPLID: x00000001 }]

    elements:
      DW_KEY: {}
      COLLEGE:
        like: [code, category2]
        name: college
        description: The college that enrolled the student. The first two digits are its district.
        note: 065 reports until summer 2017, as a legacy college in service area 05.
        required: true
        example: "080"
        codes:
          "010": Peninsula College
          "020": Grays Harbor College
          "030": Olympic College
          "040": Skagit Valley College
          "050": Everett Community College
          "062": Seattle Central College
          "063": North Seattle College
          "064": South Seattle College
          "065": { label: Seattle Vocational Institute, until: B782 }
          "070": Shoreline Community College
          "080": Bellevue College
          "090": Highline College
          100: Green River College
          110: Pierce College
          120: Centralia College
          130: Lower Columbia College
          140: Clark College
          150: Wenatchee Valley College
          160: Yakima Valley College
          171: Spokane Community College
          172: Spokane Falls Community College
          180: Big Bend Community College
          190: Columbia Basin College
          200: Walla Walla Community College
          210: Whatcom Community College
          220: Tacoma Community College
          230: Edmonds College
          240: South Puget Sound Community College
          250: Bellingham Technical College
          260: Lake Washington Institute of Technology
          270: Renton Technical College
          280: Bates Technical College
          290: Clover Park Technical College
          300: Cascadia College
      YEAR:
        like: [academicYear, category2]
        name: academic year
        description: The academic year, which runs from summer to spring.
      QUARTER:
        like: [code, quarter, category2]
        name: quarter
        description: The quarter of the academic year.
        example: 2
      YRQ:
        like: [yearAndQuarter, category2]
        name: year and quarter
        description: YEAR followed by QUARTER.
      STRM:
        like: [code, category2]
        name: ctcLink term
        description: "The quarter as ctcLink writes it: millennium, calendar year, then 1, 3, 5 or 7 for winter to fall."
        width: 4
        picture: VARCHAR(4)
        valid: yrqOfStrm(value) != ""
        decode: termName(yrqOfStrm(value))
        expected: a ctcLink term, as 2267 for fall 2026
        example: 2267
      INSTITUTION:
        like: category2
        name: ctcLink institution
        description: "The college as ctcLink writes it: WA, then the college code."
        width: 5
        picture: VARCHAR(5)
        normalize: asCode(value)
        example: WA080
      EMPLID: { aliases: [EMPL_ID] }
      SID: {}

    derivations:
      YEAR:
        rule: YEAR is the academic year of YRQ or STRM.
        source: STUDENT 3.4, YEAR
        when: quarterOfRow != ""
        value: part(quarterOfRow, 0, 3)
        examples:
          passes: [{ YEAR: C67 }]
          fails: [{ YEAR: C56 }]
      QUARTER:
        rule: A blank QUARTER is the quarter of YRQ or STRM.
        source: STUDENT 3.4, QUARTER
        severity: none
        when: YRQ != "" || STRM != ""
        value: part(either(YRQ, yrqOfStrm(STRM)), 3, 4)
      YRQ:
        rule: YRQ is YEAR followed by QUARTER.
        source: STUDENT 3.4, YRQ
        when: YEAR != "" && QUARTER != ""
        value: YEAR + QUARTER
        examples:
          passes: [{ YRQ: C672, YEAR: C67, QUARTER: 2 }]
          fails: [{ YRQ: C673, YEAR: C67, QUARTER: 2 }]
      STRM:
        rule: "STRM is the ctcLink term of YEAR and QUARTER: C672 is 2267, and C673 is 2271."
        source: STUDENT 3.4, STRM
        when: YEAR != "" && QUARTER != ""
        value: strmOf(YEAR + QUARTER)
        examples:
          passes: [{ STRM: 2267 }]
          fails: [{ STRM: 2271 }]
      INSTITUTION:
        rule: INSTITUTION is WA followed by COLLEGE.
        source: STUDENT 3.4, INSTITUTION
        value: '"WA" + COLLEGE'
        examples:
          passes: [{ INSTITUTION: WA080 }]
          fails: [{ INSTITUTION: WA090 }]
      DW_KEY:
        rule: A blank DW_KEY takes the student's key from an accepted quarter at any college, or else a newly issued one.
        source: STUDENT 3.4, DW_KEY
        note: An issued key starts with T, or L for a legacy SID. An EMPLID and a legacy SID with the same digits are different students.
        severity: none
        value: 'lastFound("DW_KEY") != "" ? lastFound("DW_KEY") : issuedKey'
      SID:
        rule: SID is the student's legacy id or, when it is blank or 11 characters long, the EMPLID padded with zeros.
        source: STUDENT 3.4, SID
        severity: warning
        when: onPeopleSoft && !hasLegacySid && EMPLID != ""
        value: padStart(EMPLID, 11, "0")
        examples:
          passes: [{ SID: "00900000001" }]
          fails: [{ SID: "00900000002" }]

    edits:
      STUDENT-needs-quarter:
        rule: Every row names its quarter, by YEAR and QUARTER, by YRQ or by STRM.
        source: STUDENT 3.4, Table Description
        require: quarterOfRow != ""
        message: The row does not say which quarter it is for.
        fix: Fill in YEAR and QUARTER, or YRQ, or STRM. The others are then computed.
        examples:
          passes: [{ YRQ: "", YEAR: C67, QUARTER: 2 }]
          fails: [{ YRQ: "", YEAR: C67, QUARTER: "" }]
      STUDENT-needs-id:
        rule: Every row identifies its student, by DW_KEY, EMPLID or SID.
        source: STUDENT 3.4, DW_KEY
        require: DW_KEY != "" || EMPLID != "" || SID != ""
        message: DW_KEY, EMPLID and SID are all blank, so the row identifies no student.
        fix: Fill in at least one of DW_KEY, EMPLID and SID.
        examples:
          passes: [{ EMPLID: "", SID: 900000001 }]
          fails: [{ EMPLID: "", SID: "" }]
      STUDENT-repeated-student:
        rule: A student has one row a college and quarter, also where DW_KEY is left to be looked up.
        source: STUDENT 3.4, Table Description
        require: repeatedId() == ""
        message: An earlier row already reports the student with {repeatedId()}.
        fix: Merge the student's rows into one, or correct the id.
        examples:
          passes: [{ STUDENT: [{ EMPLID: 900000001 }, { EMPLID: 900000002 }] }]
          fails: [{ STUDENT: [{ DW_KEY: 9000000001 }, { DW_KEY: "" }] }]
      STUDENT-two-keys:
        rule: A student should have only one DW_KEY.
        source: STUDENT 3.4, DW_KEY
        note: A warning, because the table's key is DW_KEY, and the two rows differ in it.
        severity: warning
        require: idUnderAnotherKey() == ""
        message: An earlier row has {idUnderAnotherKey()} under another DW_KEY.
        fix: Check whether the two rows are the same student, and keep one.
        examples:
          passes: [{ STUDENT: [{ DW_KEY: 9000000001 }, { DW_KEY: 9000000002, EMPLID: 900000002 }] }]
          fails: [{ STUDENT: [{ DW_KEY: 9000000001 }, { DW_KEY: 9000000002 }] }]
