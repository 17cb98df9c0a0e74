define:
  sameUnits(reported, approved): approved == "" || amountOrZero(reported) == round(number(approved) * 100) / 100
  sayApproved(units): 'units == "" ? "0.00" : fixed(number(units), 2)'

records:
  CB:
    name: Course basic
    description: One record for each course offered in the term.
    about: [default, partlyKnown]
    length: 220
    office: instruction
    key: [CB00, CB01]
    label: '{either((CB01 + " " + CB02).trim(), CB00)}'

    elements:
      CB00: { examples: { passes: [CCC000624566], fails: [CCCOOO624566, CCC00062456, ccc000624566, ""] } }
      CB01: { examples: { passes: [AJ-48], fails: [""] } }
      CB02: { name: course title, width: 68, freeText: true, example: Composition }
      CB03: { name: TOP code, width: 6, example: "150100" }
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
        width: 4
        number: { decimals: 2 }
        example: "0300"
        examples: { passes: ["0000", "8888", "9999", ""], fails: ["3.00", "300"] }
      CB07:
        name: minimum units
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
      CB10: { name: cooperative work experience status, width: 1 }
      CB11: { name: course classification, width: 1 }
      CB12: { width: 1, unused: true }
      CB13:
        name: special class status
        required: warning
        codes: { N: Not a special class, S: Special class }
        examples: { passes: [S, N], warns: [""], fails: [Y] }
      CB14: { name: CAN code, width: 6 }
      CB15: { name: CAN sequence code, width: 8 }
      CB16: { width: 12, unused: true }
      CB17: { width: 12, unused: true }
      CB18: { width: 12, unused: true }
      CB19: { name: crosswalk department, width: 7 }
      CB20: { name: crosswalk course number, width: 9 }
      CB21:
        name: level below transfer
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
        examples: { passes: [H, "", A, Y], warns: [X, I], fails: [y] }
      CB22:
        name: noncredit category
        codes:
          Y: A credit course
          A: Code A
          B: Code B
          C: Code C
          D: Code D
          E: Code E
          F: Code F
          G: Code G
          H: Code H
          I: Code I
          J: Code J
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
        examples: { passes: ["1", "2"], warns: [X] }
      CB25:
        name: general education status
        codes: { Y: Code Y, A: Code A, B: Code B, C: Code C }
        unlisted: allowed
        examples: { passes: [C, Q], fails: [y] }
      CB26:
        name: support course status
        codes: { N: Not a support course, S: Support course }
        unlisted: warning
        examples: { passes: [S, N], warns: [Q], fails: [n] }
      CB27: { name: upper division status, width: 1 }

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
        rule: A basic skills course should not be degree applicable.
        source: The state's validation program of 1995
        severity: warning
        when: CB08 == "B"
        require: CB04 != "D"
        message: The basic skills status is B, but the credit status is D (degree applicable).
        fix: Correct whichever status differs from the course outline.
        examples: { passes: [{ CB08: B, CB04: C }, { CB08: B, CB04: N }], fails: [{ CB08: B }] }

      CB21-transferable:
        rule: A course below transfer level should not be transferable.
        source: The state's validation program of 1995
        severity: warning
        when: CB05 in ["A", "B"]
        require: CB21 in ["Y", ""]
        message: The level below transfer is {CB21}, but the transfer status is {CB05}, not C.
        fix: Set the level to Y for a transferable course, or the transfer status to C.
        examples: { passes: [{ CB21: A }, { CB05: A }], fails: [{ CB21: A, CB05: B }] }

      CB22-basic-skills:
        rule: Noncredit category C should be a support course or a basic skills course.
        source: A student system vendor's default
        severity: warning
        when: CB22 == "C"
        require: CB26 == "S" || CB08 == "B"
        message: The noncredit category is C, but the support status is {CB26} and the basic skills status is {CB08}.
        fix: Mark the course as basic skills or as a support course, or correct its category.
        examples: { passes: [{ CB22: C, CB26: S }, { CB22: C, CB08: B }], fails: [{ CB22: C }] }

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
