records:
  SY:
    name: Credit for prior learning
    description: One record for each course that a student was given credit for by assessment.
    about: student
    length: 55
    office: admissions
    coverage: >-
      Checked for its student, control number, date and units. The course need not be offered in the term. The code
      lists are one district's.
    key: [SB00, CB00, CB01, SY01, SY02]
    label: "{studentName}, {CB01}"

    elements:
      SB00: {}
      CB00: {}
      CB01: {}
      SY01:
        like: shortDate
        name: assessment date
        examples: { passes: ["260901"], fails: ["260001"] }
      SY02:
        like: code
        name: assessment method
        codes:
          A: Portfolio
          B: Credit by exam
          C: Advanced Placement
          D: International Baccalaureate
          E: CLEP
          F: Certificate
          G: Military training
          H: Career education
          I: Defense language test
          J: Standardized exam
          Z: Other
        note: The labels are inferred from one district's own names for the codes.
        unlisted: allowed
        examples: { passes: [Z, Q], fails: [a] }
      SY03:
        like: digits
        name: units awarded
        width: 4
        picture: 99V99
        expected: 4 digits, the last two after an implied decimal point
        decode: sayUnits(value)
        example: "0300"
        examples: { passes: ["0000", "8888"], fails: [P, "3.00", "300"] }
      SY04:
        like: code
        name: grade
        width: 3
        codes: { A: Grade A, B: Grade B, C: Grade C, D: Grade D, P: Pass, NA: No units awarded }
        unlisted: allowed
        usual: { pattern: "[0-9A-Z]+[+-]?", expected: a grade }
        examples: { passes: [P, B+, NA, ""], warns: ["?", "-"], fails: [p] }

    links:
      course: { to: CB, on: [CB00], prefer: CB01 }
