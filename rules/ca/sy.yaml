records:
  SY:
    name: Credit for prior learning
    description: One record for each course that a student was given credit for by assessment.
    about: [student, partlyKnown]
    length: 55
    office: admissions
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
        name: assessment method
        codes:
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
          Z: Code Z
        unlisted: allowed
        examples: { passes: [Z, Q], fails: [a] }
      SY03: { name: units awarded, width: 4 }
      SY04:
        name: grade
        width: 3
        codes: { A: Code A, B: Code B, C: Code C, D: Code D, P: Code P }
        unlisted: allowed
        examples: { passes: [P, B+], fails: [p] }

    links:
      course: { to: CB, on: [CB00], prefer: CB01 }
