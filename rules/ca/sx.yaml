define:
  PASSING: [A+, A, A-, B+, B, B-, C+, C, D+, D, D-, P]
  PENDING: [IA+, IA, IA-, IB+, IB, IB-, IC+, IC, ID+, ID, ID-, IF, IPP, INP, IP, RD]
  DROPPED: [DR, MW, EW, W]
  WITHOUT_UNITS: [DR, MW, EW, W, SP, UG, UD]
  LETTER_OR_W: [A+, A, A-, B+, B, B-, C+, C, D+, D, D-, F, W]
  EXTENSION_COLLEGES: ["281", "661", "682", "771", "841", "981"]
  # By term type: its first and last possible day, as MMDD.
  TERM_STARTS:
    { "1": "0101", "2": "0101", "3": "0101", "4": "0301", "5": "0501", "6": "0601", "7": "0801", "8": "0901" }
  TERM_ENDS: { "1": "0228", "2": "0331", "3": "0630", "4": "0630", "5": "0831", "6": "0930", "7": "1231", "8": "1231" }
  nearTerm(day): >-
    part(day, 0, 2) == part(term, 0, 2) || (date(day) >= date(string(yearOf(term) - 1) + TERM_STARTS[typeOf(term)]) &&
    date(day) <= date(string(yearOf(term) + 1) + TERM_ENDS[typeOf(term)]))

records:
  SX:
    name: Student enrollment
    description: One record for each student in each section, with its dates, grade and units.
    about: student
    length: 78
    office: admissions
    complete: true
    coverage: >-
      Every edit in our edition of the state's dictionary is run. The state also counts enrollments that are active
      at first census by the college's calendar, which Termgate can only estimate.
    key: [SB00, CB00, CB01, XB00]
    label: "{studentName}, {sectionName}"

    elements:
      SB02: { width: 3, unused: true }
      SB00: {}
      CB01: {}
      XB00: {}
      SX01:
        name: enrollment date
        description: The first class meeting, or the day the student added the section if that was later.
        required: true
        date: YYMMDD
        example: "260824"
        examples: { passes: ["260824", "240229"], fails: ["260229", "082426", "888888", ""] }
      SX02:
        name: drop date
        required: true
        date: YYMMDD
        codes: { "888888": Not dropped }
        example: "888888"
        examples: { passes: ["261015", "888888"], fails: ["999999", "261131", "000000", ""] }
      SX03:
        name: units earned
        width: 4
        required: true
        number: { max: 75, decimals: 2 }
        codes: { "8888": Not applicable, "9999": Not yet known }
        note: 8888 and 9999 pass the field check, since other edits ask for them. EW needs 8888, as W does.
        example: "0300"
        examples: { passes: ["0000", "7500", "8888", "9999"], fails: ["7501", "3.00", "300", ""] }
      SX04:
        name: grade
        description: >-
          Left-justified. A to D may take + or -, but there is no C-. An incomplete names its default grade.
        required: true
        codes:
          A+: Letter grade A+
          A: Letter grade A
          A-: Letter grade A-
          B+: Letter grade B+
          B: Letter grade B
          B-: Letter grade B-
          C+: Letter grade C+
          C: Letter grade C
          D+: Letter grade D+
          D: Letter grade D
          D-: Letter grade D-
          F: Failing
          P: Pass
          NP: No pass
          CR: { label: Credit, until: "097" }
          NC: { label: No credit, until: "097" }
          IA+: Incomplete, becoming A+
          IA: Incomplete, becoming A
          IA-: Incomplete, becoming A-
          IB+: Incomplete, becoming B+
          IB: Incomplete, becoming B
          IB-: Incomplete, becoming B-
          IC+: Incomplete, becoming C+
          IC: Incomplete, becoming C
          ID+: Incomplete, becoming D+
          ID: Incomplete, becoming D
          ID-: Incomplete, becoming D-
          IF: Incomplete, becoming F
          IPP: Incomplete, becoming a pass
          INP: Incomplete, becoming no pass
          IP: In progress
          RD: Report delayed
          SP: { label: Satisfactory progress (noncredit), from: "155" }
          UG: Ungraded (noncredit)
          UD: Ungraded dependent section
          FW: { label: Stopped attending without withdrawing, from: "011" }
          W: Withdrew
          MW: Military withdrawal
          EW: { label: Excused withdrawal, from: "185" }
          DR: { label: Dropped on or after first census, from: "075" }
          XX: { label: Unknown, until: "105" }
        fix: Report one of the state's grades. There is no C-, and an incomplete names its default grade, such as IF.
        note: >-
          A to D include their + and - forms, but there is no C-. An incomplete is I with one of those or F, or IPP or
          INP. FW is valid, and takes no drop date.
        example: A
        examples:
          passes:
            - A+
            - B-
            - C+
            - D-
            - F
            - P
            - NP
            - FW
            - IA+
            - IC
            - ID-
            - IF
            - IPP
            - INP
            - IP
            - RD
            - SP
            - UG
            - UD
            - W
            - MW
            - DR
            - { term: "185", SX04: EW }
            - { term: "103", SX04: XX }
          fails: [{ term: "183", SX04: EW }, { term: "105", SX04: XX }, C-, IC-, I, F+, E, IW, CR, a, " A", ""]
          says: valid only from term 185
      SX05:
        name: positive attendance hours
        width: 5
        required: true
        number: { max: 2000, decimals: 1 }
        codes: { "88888": "Not applicable: a census section", "99999": Unknown }
        unknown: ["99999"]
        note: 88888 and 99999 pass the field check.
        examples: { passes: ["00000", "20000", "88888", "99999"], fails: ["20001", "054.0", ""] }
      CB00: {}
      SX06:
        name: apportionment status
        from: "115"
        required: true
        codes:
          "0": Not claimed
          "1": Claimed for state apportionment
          "2": { label: AB 955 extension section, from: "141" }
        note: DR allows 0 or 2. Code 2 is for colleges 281, 661, 682, 771, 841 and 981, in term types 1, 2, 5 and 6.
        examples: { passes: ["0", "1", "2"], fails: ["3", Y, ""] }
      SX07:
        name: California Virtual Campus status
        codes: { "0": Not a CVC enrollment, "1": CVC enrollment }
        coverage: Newer than this edition of the dictionary, so it may be blank.
        examples: { passes: ["0", "1", ""], fails: ["2", Y] }

    links:
      course: { to: CB, on: [CB00], prefer: CB01 }
      section: { to: XB, on: [CB00, XB00], prefer: CB01 }
    sets:
      creditStudents: { when: isCredit, value: SB00 }
      enrolledStudents: { value: SB00 }

    edits:
      SX-course-missing:
        like: courseMissing
        examples: { passes: [{}, { CB: [{ CB01: ENGL100H }] }], fails: [{ CB: [{ CB00: CCC000000002 }] }] }

      SX-section-missing:
        like: sectionMissing
        after: course
        whenMostFail: The XB file looks older than the SX file.
        examples:
          passes: [{}, { XB: [{ CB01: ENGL100H }] }, { SX: [{ CB00: CCC000000002 }] }]
          fails: [{ SX: [{ XB00: "000999" }] }, { XB: [{ CB00: CCC000000002 }] }]
          says: no section 000999 of ENGL100

      SX01-far-from-term:
        rule: The enrollment date should be within a year of the term.
        source: Inferred from Data Element Dictionary, SX01
        note: A warning, because the state has no such edit. A date written month first often reads as a real one.
        severity: warning
        require: nearTerm(SX01)
        message: The enrollment date {SX01} reads as {sayDate(SX01)}, more than a year from {termName(term)}.
        fix: Correct the date. It is written year first, as YYMMDD.
        examples:
          passes: [{ SX01: "250801" }, { SX01: "271231" }, { term: "263", SX01: "250101" }]
          fails: [{ SX01: "081026" }, { SX01: "250731" }, { SX01: "280101" }, { term: "263", SX01: "270701" }]

      SX02-far-from-term:
        rule: The drop date should be within a year of the term.
        source: Inferred from Data Element Dictionary, SX02
        note: A warning, because the state has no such edit. A date written month first often reads as a real one.
        severity: warning
        when: SX02 != "888888"
        require: nearTerm(SX02)
        message: The drop date {SX02} reads as {sayDate(SX02)}, more than a year from {termName(term)}.
        fix: Correct the date. It is written year first, as YYMMDD.
        examples:
          passes: [{}, { SX04: W, SX03: "8888", SX02: "271231" }]
          fails: [{ SX04: W, SX03: "8888", SX02: "280101" }]

      SX02-before-enrollment:
        rule: The drop date cannot be before the enrollment date.
        source: Data Element Dictionary, SX02
        severity: error
        when: SX02 != "888888"
        require: date(SX02) >= date(SX01)
        message: The drop date, {sayDate(SX02)}, is before the enrollment date, {sayDate(SX01)}.
        fix: Correct whichever date is wrong. For a student who dropped and added again, report the last enrollment.
        examples:
          passes: [{ SX02: "260825" }, { SX02: "260824" }, { SX01: "991201", SX02: "000105" }]
          fails: [{ SX02: "260823" }, { SX01: "000105", SX02: "991201" }]
          says: Aug 23, 2026, is before the enrollment date, Aug 24, 2026

      SX02-same-day:
        rule: The drop date cannot be the enrollment date itself.
        source: Data Element Dictionary, SX02
        note: The dictionary asks for a later day, but the state's own message allows the same one.
        severity: error
        require: SX02 != SX01
        message: The student enrolled and dropped on the same day, {sayDate(SX01)}.
        fix: Correct the dates, or leave out an enrollment that the student never attended.
        examples: { passes: [{ SX02: "260825" }], fails: [{ SX02: "260824" }] }

      SX02-matches-grade:
        rule: The grades DR, W, MW and EW need a drop date, and every other grade needs 888888.
        source: Data Element Dictionary, SX02
        severity: error
        require: (SX02 != "888888") == (SX04 in DROPPED)
        message: >-
          {SX02 == "888888" ? "The grade is " + SX04 + ", but there is no drop date (888888)" : "The grade " + SX04 +
          " is not a drop or withdrawal, but there is a drop date, " + sayDate(SX02)}.
        fix: Give the drop date for DR, W, MW and EW, and 888888 for any other grade; or correct the grade.
        examples:
          passes:
            - { SX04: W, SX02: "261015" }
            - { SX04: DR, SX02: "261015" }
            - { SX04: MW, SX02: "261015" }
            - { SX04: EW, SX02: "261015" }
            - { SX04: A }
            - { SX04: FW }
          fails:
            - { SX04: W }
            - { SX04: DR }
            - { SX04: MW }
            - { SX04: EW }
            - { SX04: A, SX02: "261015" }
            - { SX04: FW, SX02: "261015" }
            - { SX04: UG, SX02: "261015" }

      SX02-before-census:
        rule: In a weekly or daily census section, the drop date must be on or after first census.
        source: Data Element Dictionary, SX02
        severity: error
        when: SX02 != "888888" && XB01 in ["W", "D"]
        require: date(SX02) >= date(XB02)
        message: The drop date, {sayDate(SX02)}, is before first census for {sectionName}, {sayDate(XB02)}.
        fix: Correct the drop date, or leave out an enrollment that ended before census.
        examples:
          passes:
            - { SX04: W, SX03: "8888", SX02: "260908" }
            - { XB01: P, SX04: W, SX03: "8888", SX02: "260907" }
            - { XB01: I, SX04: W, SX03: "8888", SX02: "260907" }
            - { XB01: L, SX04: W, SX03: "8888", SX02: "260907" }
            - { XB01: O, SX04: W, SX03: "8888", SX02: "260907" }
          fails:
            - { XB01: W, SX04: W, SX03: "8888", SX02: "260907" }
            - { XB01: D, SX04: W, SX03: "8888", SX02: "260907" }
          says: The drop date, Sep 7, 2026, is before first census for ENGL100 section 000123, Sep 8, 2026.

      SX03-grade-without-units:
        rule: The grades UG, UD, SP, W, MW, EW and DR need 8888 as units earned.
        source: Data Element Dictionary, SX03
        severity: error
        when: SX04 in WITHOUT_UNITS
        require: SX03 == "8888"
        message: The grade {SX04} earns no units, but units earned is {sayUnits(SX03)}, not 8888.
        fix: Report 8888 as units earned, or correct the grade.
        examples:
          passes:
            - { SX04: UG, SX03: "8888" }
            - { SX04: UD, SX03: "8888" }
            - { SX04: SP, SX03: "8888" }
            - { SX04: W, SX03: "8888" }
            - { SX04: MW, SX03: "8888" }
            - { SX04: EW, SX03: "8888" }
            - { SX04: DR, SX03: "8888" }
            - { SX04: FW, SX03: "0000" }
          fails:
            - { SX04: UG, SX03: "0000" }
            - { SX04: UD, SX03: "0000" }
            - { SX04: SP, SX03: "0000" }
            - { SX04: W, SX03: "0000" }
            - { SX04: MW, SX03: "0000" }
            - { SX04: EW, SX03: "0000" }
            - { SX04: DR, SX03: "0000" }

      SX03-passing-grade:
        rule: A passing grade in a credit course must earn from 0.01 to 75 units.
        source: Data Element Dictionary, SX03
        note: In 2015 the state replaced this with the section's own minimum and maximum.
        severity: error
        until: "155"
        when: SX04 in PASSING && isCredit
        require: isAmount(SX03) && number(SX03) > 0
        message: The grade is {SX04} in a credit course, but units earned is {sayUnits(SX03)}.
        fix: Report the units that the student earned, or correct the grade.
        examples:
          passes:
            - { term: "153", SX03: "0001" }
            - { term: "153", SX03: "7500" }
            - { term: "153", SX03: "8888", CB04: N }
            - { term: "155", SX03: "0000" }
          fails: [{ term: "153", SX03: "0000" }, { term: "153", SX03: "8888" }, { term: "153", SX03: "9999" }]
          says: units earned is 0.00

      SX03-section-range:
        rule: A passing grade in a credit course must earn units between the section's minimum and maximum.
        source: Data Element Dictionary, SX03
        severity: error
        from: "155"
        elements: [SX03, SX04, CB04, XB05, XB06]
        when: SX04 in PASSING && isCredit
        require: isAmount(SX03) && number(SX03) <= amount(XB05) && number(SX03) >= amount(XB06)
        message: >-
          With the grade {SX04}, units earned is {sayUnits(SX03)}, but {sectionName} carries {XB05 == XB06 ? "" :
          sayUnits(XB06) + " to "}{sayUnits(XB05)} units.
        fix: Correct the units earned, or the section's units in the XB file.
        examples:
          passes:
            - { term: "153", SX03: "0200" }
            - { XB06: "0100", XB05: "0300", SX03: "0100" }
            - { XB06: "0100", XB05: "0300", SX03: "0300" }
            - { SX03: "8888", CB04: N }
            - { SX03: "0400", XB: [{ CB01: OTHER }, { XB05: "0400" }] }
          fails:
            - { XB06: "0100", XB05: "0300", SX03: "0099" }
            - { XB06: "0100", XB05: "0300", SX03: "0301" }
            - { XB06: "0100", XB05: "0300", SX03: "8888" }
            - { XB06: "0100", XB05: "0300", SX03: "9999" }
            - { SX04: B+, SX03: "0000", CB04: C }
            - { SX04: D-, SX03: "0000", CB04: C }
            - { SX04: P, SX03: "0000", CB04: C }
            - { term: "155", SX03: "0200" }
            - { SX03: "0400", XB: [{ CB01: OTHER, XB05: "0400" }, {}] }
          says: units earned is 0.99, but ENGL100 section 000123 carries 1.00 to 3.00 units

      SX03-noncredit:
        rule: A passing grade in a noncredit course needs 8888 as units earned.
        source: Data Element Dictionary, SX03
        severity: error
        when: SX04 in PASSING && CB04 == "N"
        require: SX03 == "8888"
        message: The course is noncredit, but units earned with the grade {SX04} is {sayUnits(SX03)}.
        fix: Report 8888 as units earned, or correct the course's credit status in the CB file.
        examples:
          passes: [{ CB04: N, SX03: "8888" }, { CB04: N, SX04: NP, SX03: "0000" }]
          fails:
            - { SX04: A, CB04: N, SX03: "0000" }
            - { SX04: C+, CB04: N, SX03: "0000" }
            - { SX04: P, CB04: N, SX03: "0000" }

      SX03-failing-grade:
        rule: The grades F, FW and NP in a credit course need 0000 as units earned.
        source: Data Element Dictionary, SX03
        severity: error
        when: SX04 in ["F", "FW", "NP"] && isCredit
        require: SX03 == "0000"
        message: The grade is {SX04} in a credit course, but units earned is {sayUnits(SX03)}.
        fix: Report 0000 as units earned, not the units attempted; or correct the grade.
        examples:
          passes:
            - { SX04: F, SX03: "0000" }
            - { SX04: FW, SX03: "0000" }
            - { SX04: NP, SX03: "0000" }
            - { SX04: NP, SX03: "8888", CB04: N }
          fails: [{ SX04: F }, { SX04: FW }, { SX04: NP }, { SX04: F, SX03: "8888" }]

      SX03-pending-grade:
        rule: An incomplete, IP or RD in a credit course needs 9999 as units earned.
        source: Data Element Dictionary, SX03
        severity: error
        when: SX04 in PENDING && isCredit
        require: SX03 == "9999"
        message: The grade {SX04} is not final, but units earned is {sayUnits(SX03)}, not 9999.
        fix: Report 9999 as units earned until there is a final grade.
        examples:
          passes:
            - { SX04: IB, SX03: "9999" }
            - { SX04: IP, SX03: "9999" }
            - { SX04: RD, SX03: "9999" }
            - { SX04: IP, SX03: "8888", CB04: N }
          fails:
            - { SX04: IB+, SX03: "0000" }
            - { SX04: IF, SX03: "0000" }
            - { SX04: IPP, SX03: "0000" }
            - { SX04: INP, SX03: "0000" }
            - { SX04: IP, SX03: "0000" }
            - { SX04: RD, SX03: "0000" }

      SX04-noncredit-grade:
        rule: The grades UG and SP are for noncredit courses only.
        source: Data Element Dictionary, SX04
        severity: error
        when: isCredit
        require: '!(SX04 in ["UG", "SP"])'
        message: The grade {SX04} is for noncredit courses, but the course's credit status is {CB04}.
        fix: Report the student's credit grade (RD if it is late), or correct the credit status in the CB file.
        examples:
          passes: [{ SX04: UG, CB04: N }, { SX04: SP, CB04: N }, { SX04: UD }]
          fails: [{ SX04: UG }, { SX04: SP }]

      SX05-census-section:
        rule: With accounting method W, D, I or L, positive attendance hours must be 88888.
        source: Data Element Dictionary, SX05
        severity: error
        when: XB01 in ["W", "D", "I", "L"]
        require: SX05 == "88888"
        message: >-
          The section's accounting method is {XB01}, which counts no hours, but the hours are {SX05}, not 88888.
        fix: Report 88888, or correct the section's accounting method in the XB file.
        examples:
          passes:
            - { XB01: W }
            - { XB01: D }
            - { XB01: I }
            - { XB01: L }
            - { XB01: P, SX05: "00100" }
            - { XB01: O, SX05: "00100" }
          fails:
            - { XB01: W, SX05: "00100" }
            - { XB01: D, SX05: "00100" }
            - { XB01: I, SX05: "00100" }
            - { XB01: L, SX05: "00100" }
            - { SX05: "99999" }

      SX05-positive-attendance:
        rule: With accounting method P or E, the student's actual hours must be given.
        source: Data Element Dictionary, SX05
        severity: error
        when: XB01 in ["P", "E"]
        require: isAmount(SX05)
        message: The section takes positive attendance (method {XB01}), but the hours are {SX05}.
        fix: Enter the hours that the student attended, or 00000 for none.
        examples:
          passes: [{ XB01: P, SX05: "00000" }, { XB01: E, SX05: "00000" }, { XB01: O }]
          fails: [{ XB01: P }, { XB01: E }, { XB01: P, SX05: "99999" }]

      SX06-dropped:
        rule: An enrollment graded DR cannot be claimed for apportionment.
        source: Data Element Dictionary, SX06
        severity: error
        from: "135"
        when: SX04 == "DR"
        require: SX06 != "1"
        message: The grade is DR (dropped), but the apportionment status is 1 (claimed).
        fix: Set the apportionment status to 0, or correct the grade.
        examples:
          passes: [{ SX04: DR, SX06: "0" }, { SX04: DR, SX06: "2" }, { SX04: W, SX06: "1" }]
          fails: [{ SX04: DR, SX06: "1" }]

      SX06-extension-college:
        rule: Only Canyons, Crafton Hills, Long Beach, Oxnard, Pasadena and Solano may report extension sections.
        source: Data Element Dictionary, SX06
        severity: error
        from: "141"
        when: SX06 == "2"
        require: GI01 in EXTENSION_COLLEGES
        message: The apportionment status is 2 (AB 955 extension), which college {GI01} may not use.
        fix: Report 0 or 1.
        examples:
          passes:
            - { term: "265", college: "281", SX06: "2" }
            - { term: "265", college: "661", SX06: "2" }
            - { term: "265", college: "682", SX06: "2" }
            - { term: "265", college: "771", SX06: "2" }
            - { term: "265", college: "841", SX06: "2" }
            - { term: "265", college: "981", SX06: "2" }
          fails: [{ term: "265", college: "861", SX06: "2" }, { term: "265", college: "681", SX06: "2" }]

      SX06-extension-term:
        rule: Extension sections run only in winter and summer terms.
        source: Data Element Dictionary, SX06
        severity: error
        from: "141"
        when: SX06 == "2" && college in EXTENSION_COLLEGES
        require: typeOf(GI03) in ["1", "2", "5", "6"]
        message: The apportionment status is 2 (AB 955 extension), but the term is {termName(GI03)}.
        fix: Report 0 or 1.
        examples:
          passes:
            - { term: "261", college: "841", SX06: "2" }
            - { term: "262", college: "841", SX06: "2" }
            - { term: "265", college: "841", SX06: "2" }
            - { term: "266", college: "841", SX06: "2" }
          fails:
            - { term: "263", college: "841", SX06: "2" }
            - { term: "264", college: "841", SX06: "2" }
            - { term: "267", college: "841", SX06: "2" }
            - { term: "268", college: "841", SX06: "2" }

      SX06-unfunded-section:
        rule: With accounting method O, the apportionment status must be 0.
        source: Data Element Dictionary, SX06
        severity: error
        from: "115"
        when: XB01 == "O"
        require: SX06 == "0"
        message: The section's accounting method is O (not claimed), but the apportionment status is {SX06}.
        fix: Set the apportionment status to 0, or correct the section's accounting method in the XB file.
        examples:
          passes: [{ XB01: O, SX06: "0" }, { SX06: "1" }, { term: "113", XB01: O, SX06: "" }]
          fails: [{ XB01: O, SX06: "1" }, { XB01: O, SX06: "2" }]

      SX06-nonresident:
        rule: Only a California resident's enrollment can be claimed for apportionment.
        source: Data Element Dictionary, SX06
        severity: error
        from: "115"
        when: SX06 == "1"
        require: SB09 == "50000"
        message: The enrollment is claimed for apportionment, but the student's residence is {SB09}, not 50000.
        fix: Set the apportionment status to 0, or correct the residence code in the SB file.
        examples:
          passes: [{ SX06: "1" }, { SX06: "0", SB09: 600NV }]
          fails: [{ SX06: "1", SB09: 600NV }, { SX06: "1", SB09: 8XXXX }, { SX06: "1", SB09: XXXXX }]
          says: 600NV

      SX04-no-letter-grades:
        rule: At least one credit grade must be A, B, C, D, F or W.
        source: Data Element Dictionary, SX04
        severity: error
        share:
          of: isCredit
          where: "!(SX04 in LETTER_OR_W)"
          atLeast: 100
          population: credit grades
          trait: are something other than A, B, C, D, F or W
        fix: Export again once grades have been posted.
        examples:
          passes:
            - { SX: [{ SX04: B+, times: 1 }, { SX04: P, times: 8 }] }
            - { SX: [{ SX04: F, times: 1 }, { SX04: P, times: 8 }] }
            - { SX: [{ SX04: W, times: 1 }, { SX04: P, times: 8 }] }
            - { SX04: UG, CB04: N }
          fails: [{ SX: [{ SX04: FW, times: 1 }, { SX04: P, times: 8 }] }]

      SX04-delayed-share:
        rule: In a semester or quarter, at most {limit}% of credit grades may be RD.
        source: Data Element Dictionary, SX04
        severity: error
        share:
          of: isCredit && typeOf(term) in ["2", "3", "4", "6", "7", "8"]
          where: SX04 == "RD"
          over: 2.5
          population: credit grades of a semester or quarter
          trait: are RD (report delayed)
        fix: Collect the late grades from instructors, then export again.
        examples:
          passes:
            [{ SX: [{ SX04: RD, times: 1 }, { times: 39 }] }, { term: "261", SX04: RD }, { term: "265", SX04: RD }]
          fails: [{ SX: [{ SX04: RD, times: 1 }, { times: 38 }] }, { term: "266", SX04: RD }]
          says: 1 of 39

      SX01-inactive-at-census-share:
        rule: At most {limit}% of credit enrollments should be inactive at first census.
        source: A college's log of the state's errors
        note: >-
          A warning, because the state works this out with the college calendar (CC), by a method it does not publish.
        severity: warning
        elements: [SX01, SX02, XB02, CB04]
        share:
          of: isDate(XB02) && isCredit
          where: date(SX01) > date(XB02) || (SX02 != "888888" && date(SX02) < date(XB02))
          over: 50
          population: credit enrollments in sections with a census date
          trait: were not active at first census
        fix: Check the enrollment and census dates, and that the state holds this year's college calendar.
        examples:
          passes: [{ SX: [{ SX01: "260909", times: 2 }, { times: 2 }] }, { SX01: "260908" }]
          fails: [{ SX: [{ SX01: "260909", times: 2 }, { times: 1 }] }]

      SX-undated-sessions-share:
        rule: At most {limit}% of credit enrollments may be in sections that need session dates and have none.
        source: A college's log of the state's errors; Data Element Dictionary, SXD1
        note: >-
          Unless a section is weekly census, the state counts its enrollments as active at first census only by the dates
          of its sessions. With none, they are inactive whatever the calendar. Method S is left out, as its rules are
          unpublished.
        severity: error
        elements: [XB01, CB04]
        share:
          of: isCredit
          where: '!(XB01 in ["W", "S", ""]) && !(CB00 + XB00 in sectionsWithStart && CB00 + XB00 in sectionsWithEnd)'
          over: 50
          population: credit enrollments
          trait: are in sections with no session dates (XF02, XF03), so the state counts them as inactive at first census
        fix: Give each session its first and last day in the XF records. Online sections often have 999999 there.
        examples:
          passes:
            - { XB01: D, XF: [{}] }
            - { XB01: D, XF: [{ XF02: "999999", XF03: "999999" }, { XF00: "02" }] }
            - { XB01: W, XF: [{ XF02: "999999", XF03: "999999" }] }
            - { XB01: S, XF: [{ XF02: "999999", XF03: "999999" }] }
            - { XB01: D, CB04: N, XF: [{ XF02: "999999", XF03: "999999" }] }
          fails:
            - { XB01: D, XF: [{ XF02: "999999", XF03: "999999" }] }
            - { XB01: I, XF: [{ XF03: "888888" }] }
