define:
  ESL_TOP_CODES: ["493084", "493085", "493086", "493087"]
  sameUnits(reported, approved): approved == "" || amountOrZero(reported) == round(number(approved) * 100) / 100
  sayApproved(units): 'units == "" ? "0.00" : fixed(number(units), 2)'

records:
  CB:
    name: Course basic
    description: One record for each course offered in the term.
    about: default
    length: 220
    office: instruction
    coverage: >-
      Checked for its known code lists, statuses that go together, and the Master Course File. The codes of CB10, CB11,
      CB25 and CB27, and the state's table of noncredit categories and TOP codes, are not at hand.
    key: [CB00, CB01]
    label: '{either((CB01 + " " + CB02).trim(), CB00)}'

    elements:
      CB00: { examples: { passes: [CCC000624566], fails: [CCCOOO624566, CCC00062456, ccc000624566, ""] } }
      CB01: { examples: { passes: [AJ-48], fails: [""] } }
      CB02: { name: course title, width: 68, freeText: true, example: Composition }
      CB03:
        name: TOP code
        width: 6
        required: warning
        usual: { pattern: '\d{6}', expected: six digits }
        note: Anything but six digits is a warning, as no rejection has been seen and old approved courses have none.
        example: "150100"
        examples: { passes: ["010100"], warns: ["", "??????", "1501", "1501.0", YYYYYY] }
      CB04:
        name: credit status
        required: warning
        codes: { D: "Credit, degree applicable", C: "Credit, not degree applicable", N: Noncredit }
        examples: { passes: [C, D, N], warns: [""], fails: [X, d] }
      CB05:
        name: transfer status
        required: warning
        codes: { C: Not transferable, A: Transfers to UC and CSU, B: Transfers to CSU }
        examples: { passes: [A, B, C], warns: [""], fails: [D] }
      CB06:
        name: maximum units
        required: warning
        width: 4
        number: { decimals: 2 }
        example: "0300"
        examples: { passes: ["0000", "8888", "9999"], warns: [""], fails: ["3.00", "300"] }
      CB07:
        name: minimum units
        required: warning
        width: 4
        number: { decimals: 2 }
        example: "0300"
        examples: { passes: ["0050"], fails: ["0.50"] }
      CB08:
        name: basic skills status
        required: warning
        codes: { N: Not basic skills, B: Basic skills }
        examples: { passes: [B, N], warns: [""], fails: [P] }
      CB09:
        name: SAM priority code
        required: warning
        codes:
          E: Not occupational
          A: Apprenticeship
          B: Advanced occupational
          C: Clearly occupational
          D: Possibly occupational
        examples: { passes: [A, E], warns: [""], fails: [F] }
      CB10: { like: code, name: cooperative work experience status, width: 1 }
      CB11:
        like: code
        name: course classification
        width: 1
        note: A is an error. B to I, retired with it, are warnings. The current codes are not confirmed.
        example: Y
      CB12: { width: 1, unused: true }
      CB13:
        name: special class status
        required: warning
        codes: { N: Not a special class, S: Special class }
        examples: { passes: [S, N], warns: [""], fails: [Y] }
      CB14: { like: localName, name: CAN code, width: 6 }
      CB15: { like: localName, name: CAN sequence code, width: 8 }
      CB16: { width: 12, unused: true }
      CB17: { width: 12, unused: true }
      CB18: { width: 12, unused: true }
      CB19: { like: localName, name: crosswalk department, width: 7 }
      CB20: { like: localName, name: crosswalk course number, width: 9 }
      CB21:
        name: level below transfer
        required: warning
        codes:
          Y: Not applicable
          A: Code A
          B: Code B
          C: Code C
          D: Code D
          E: Code E
          F: Code F
          G: Code G
          H: Code H
        unlisted: warning
        examples: { passes: [H, A, Y], warns: [X, I, ""], fails: [y] }
      CB22:
        name: noncredit category
        required: warning
        codes:
          Y: A credit course
          A: English as a second language
          B: Code B
          C: Code C
          D: Code D
          E: Code E
          F: Code F
          G: Code G
          H: Code H
          I: Code I
          J: Workforce preparation
        unlisted: warning
        examples: { passes: [J, A, Y], warns: [K], fails: [a] }
      CB23:
        name: funding agency category
        codes: { Y: Code Y, A: Code A, B: Code B }
        unlisted: warning
        examples: { passes: [A, B, Y], warns: [X], fails: [b] }
      CB24:
        name: program status
        codes: { "1": Part of a program, "2": Stand-alone }
        unlisted: warning
        examples: { passes: ["1", "2"], warns: ["3"] }
      CB25:
        like: code
        name: general education status
        codes: { Y: Code Y, A: Code A, B: Code B, C: Code C }
        unlisted: allowed
        changes: [{ from: "197", required: warning }]
        examples: { passes: [C, Q], fails: [y] }
      CB26:
        name: support course status
        codes: { N: Not a support course, S: Support course }
        unlisted: warning
        changes: [{ from: "197", required: warning }]
        examples: { passes: [S, N], warns: [Q], fails: [n] }
      CB27:
        like: code
        name: upper division status
        width: 1
        checked: { from: "218" }
        required: warning
        changes: [{ from: "237", required: true }]
        note: It began between 2021 and 2023, so a blank passes up to term 217, is then a warning, and is an error from 237.
        example: N
        examples:
          passes: [N, { term: "217", CB27: "" }]
          warns: ["?", { term: "235", CB27: "" }]
          fails: ["", { term: "237", CB27: "" }]

    links:
      approvedCourse: { to: MasterCourses, on: [[CB00, CONTROL_NUMBER]] }
      programArea: { to: TopCodes, on: [[CB03, TOP_CODE]] }

    edits:
      CB00-in-master:
        rule: The control number must be in the Master Course File.
        source: A college's log of the state's errors
        severity: error
        exists: approvedCourse
        partialTable: true
        message: The control number {CB00} of {CB01} is not in the Master Course File.
        fix: >-
          Correct the control number. For a newly approved course, ask an admin to load a newer Master Course File.
        examples:
          passes: [{ MasterCourses: [{}] }]
          fails: [{ CB: [{}, { CB00: CCC000000002 }], MasterCourses: [{}] }]
          says: CCC000000002

      CB03-known-top-code:
        like: knownTopCode
        with: { element: CB03 }
        examples:
          passes: [{ TopCodes: [{}] }]
          fails: [{ CB03: "999900", TopCodes: [{}] }]

      CB05-needs-degree-credit:
        rule: A transferable course should be degree applicable.
        source: The state's validation program of 1995
        severity: warning
        when: CB04 in ["C", "N"]
        require: '!(CB05 in ["A", "B"])'
        message: The transfer status is {CB05} (transferable), but the credit status is {CB04}, not D.
        fix: Set the transfer status to C, or correct the credit status.
        examples: { passes: [{ CB05: A }, { CB04: C }], fails: [{ CB05: A, CB04: C }, { CB05: B, CB04: N }] }

      CB06-noncredit-units:
        rule: A noncredit course should carry no units.
        source: The state's validation program of 1995
        severity: warning
        when: CB04 == "N"
        require: amount(CB06) == 0 && amount(CB07) == 0
        message: The course is noncredit, but carries {sayUnits(CB07)} to {sayUnits(CB06)} units.
        fix: Report 0000 for both, or correct the credit status.
        examples:
          passes: [{ CB04: N, CB06: "0000", CB07: "0000" }, { CB06: "0000", CB07: "0000" }]
          fails: [{ CB04: N, CB07: "0000" }, { CB04: N, CB06: "0000" }]

      CB08-degree-applicable:
        rule: A basic skills course cannot be degree applicable.
        source: Data Element Dictionary, CB08
        severity: error
        when: CB08 == "B"
        require: CB04 != "D"
        message: The basic skills status is B, but the credit status is D (degree applicable).
        fix: Correct whichever status differs from the course outline.
        examples: { passes: [{ CB08: B, CB04: C }, { CB08: B, CB04: N }], fails: [{ CB08: B }] }

      CB11-refused-code:
        like: refusedCode
        rule: The course classification cannot be the retired code A.
        require: CB11 != "A"
        message: The course classification is A, a retired code that the state refuses.
        examples: { passes: [{ CB11: Y }, { CB11: B }], fails: [{ CB11: A }] }

      CB11-retired-code:
        rule: The course classification should not be one of the retired codes B to I.
        source: The state's validation program of 1995
        note: A warning, because of this retired list the state is only known to have refused A.
        severity: warning
        require: '!(CB11 in ["B", "C", "D", "E", "F", "G", "H", "I"])'
        message: The course classification is {CB11}, a retired code.
        fix: Report a code from the state's current dictionary.
        examples: { passes: [{ CB11: J }, { CB11: Y }], fails: [{ CB11: B }, { CB11: I }] }

      CB21-transferable:
        rule: A course below transfer level should not be transferable, unless it is ESL.
        source: The state's validation program of 1995; the CB21 recoding project's FAQ
        severity: warning
        when: CB05 in ["A", "B"] && CB21 in ["A", "B", "C", "D", "E", "F", "G", "H"]
        require: CB03 in ESL_TOP_CODES
        message: The level below transfer is {CB21}, but the transfer status is {CB05}, not C.
        fix: Set the level to Y for a transferable course, or the transfer status to C.
        examples:
          passes: [{ CB21: A }, { CB05: A }, { CB21: A, CB05: B, CB03: "493084" }, { CB21: B, CB05: A, CB03: "493087" }]
          fails: [{ CB21: A, CB05: B }, { CB21: A, CB05: B, CB03: "493090" }]

      CB22-basic-skills:
        rule: Noncredit category C should be a support course or a basic skills course.
        source: A student system vendor's default
        severity: warning
        when: CB22 == "C"
        require: CB26 == "S" || CB08 == "B"
        message: The noncredit category is C, but the support status is {CB26} and the basic skills status is {CB08}.
        fix: Mark the course as basic skills or as a support course, or correct its category.
        examples: { passes: [{ CB22: C, CB26: S }, { CB22: C, CB08: B }], fails: [{ CB22: C }] }

      CB22-refused-top-code:
        rule: Noncredit category J (workforce preparation) cannot have the TOP code 200100.
        source: A college's log of the state's errors
        severity: error
        when: CB22 == "J"
        require: CB03 != "200100"
        message: The noncredit category is J (workforce preparation), but the TOP code is 200100 (psychology).
        fix: Report the category and the TOP code that the curriculum inventory has for the course.
        examples: { passes: [{ CB22: J, CB03: "050100" }, { CB03: "200100" }], fails: [{ CB22: J, CB03: "200100" }] }

      CB22-suits-top-code:
        rule: Noncredit categories A, B, F and J should have a TOP code that approved courses of their kind have.
        source: The Master Course Files of 117 colleges
        note: A warning, because the state refuses pairs by a table that is not at hand.
        severity: warning
        when: CB22 in ["A", "B", "F", "J"] && CB03.matches("^[0-9]{6}$") && !(CB22 == "J" && CB03 == "200100")
        require: >-
          (CB22 == "A" && (CB03 in ESL_TOP_CODES || CB03 == "493100")) ||
          (CB22 == "B" && CB03 == "493090") ||
          (CB22 == "F" && CB03.startsWith("13")) ||
          (CB22 == "J" && !(part(CB03, 0, 2) in ["11", "15", "17", "18", "20", "22"]))
        message: The noncredit category is {CB22}, which approved courses rarely or never pair with the TOP code {CB03}.
        fix: Report the category and the TOP code that the curriculum inventory has for the course.
        examples:
          passes:
            - { CB22: A, CB03: "493100" }
            - { CB22: B, CB03: "493090" }
            - { CB22: F, CB03: "130500" }
            - { CB22: J, CB03: "050100" }
            - { CB22: H, CB03: "200100" }
          fails: [{ CB22: A }, { CB22: B }, { CB22: F }, { CB22: J }, { CB22: J, CB03: "200200" }]

      CB24-refused-code:
        like: refusedCode
        rule: The program status cannot be X.
        require: CB24 != "X"
        message: The program status is X, which the state refuses.
        fix: Report 1 for a course that is part of a program, or 2 for a stand-alone one.
        examples: { passes: [{ CB24: "2" }], fails: [{ CB24: X }] }

      CB25-below-transfer:
        rule: A course at level B to H below transfer should have general education status Y.
        source: A student system vendor's default
        severity: warning
        when: CB21 in ["B", "C", "D", "E", "F", "G", "H"]
        require: CB25 in ["Y", ""]
        message: The level below transfer is {CB21}, but the general education status is {CB25}.
        fix: Set the general education status to Y, or correct the level.
        examples:
          passes: [{ CB21: A, CB25: A }, { CB21: B }]
          fails: [{ CB21: B, CB25: A }, { CB21: H, CB25: C }]

      CB03-matches-master:
        rule: The TOP code must match the Master Course File.
        source: A college's log of the state's errors
        severity: error
        when: TOP_CODE != ""
        require: CB03 == TOP_CODE
        message: The TOP code is {CB03}, but the Master Course File has {TOP_CODE}.
        fix: Report the approved TOP code, or have the course's entry in the curriculum inventory changed first.
        examples:
          passes: [{ MasterCourses: [{}] }]
          fails: [{ CB03: "150200", MasterCourses: [{}] }]
          says: has 150100

      CB06-matches-master:
        rule: The maximum and minimum units must match the Master Course File.
        source: A college's log of the state's errors
        severity: error
        elements: [CB06, CB07, MAXIMUM_UNITS, MINIMUM_UNITS]
        require: sameUnits(CB06, MAXIMUM_UNITS) && sameUnits(CB07, MINIMUM_UNITS)
        message: >-
          The course carries {sayUnits(CB07)} to {sayUnits(CB06)} units, but the Master Course File has
          {sayApproved(MINIMUM_UNITS)} to {sayApproved(MAXIMUM_UNITS)}.
        fix: Report the approved units, or have the course's entry in the curriculum inventory changed first.
        examples:
          passes:
            - { MasterCourses: [{}] }
            - { CB06: "0000", CB07: "0000", MasterCourses: [{ MAXIMUM_UNITS: "00.00", MINIMUM_UNITS: "00.00" }] }
            - { CB06: "8888", CB07: "8888", MasterCourses: [{ MAXIMUM_UNITS: "00.00", MINIMUM_UNITS: "00.00" }] }
            - { CB06: "", CB07: "", MasterCourses: [{ MAXIMUM_UNITS: "00.00", MINIMUM_UNITS: "00.00" }] }
          fails:
            - { CB06: "0350", MasterCourses: [{}] }
            - { CB07: "0299", MasterCourses: [{}] }
            - { CB06: "", MasterCourses: [{}] }
            - { CB07: "9999", MasterCourses: [{}] }
          says: 3.00 to 3.50 units, but the Master Course File has 3.00 to 3.00
