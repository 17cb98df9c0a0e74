records:
  SP:
    name: Program award
    description: One record for each degree or certificate awarded in the year.
    about: [annualStudent, partlyKnown]
    length: 40
    office: admissions
    key: [SB00, SP01, SP02, SP03, GI92, SP04]
    label: "{studentName}, program {SP04}"

    elements:
      SB02: { width: 3, unused: true }
      SB00: {}
      SP01: { name: program TOP code, width: 6 }
      SP02:
        name: award
        codes:
          A: Associate degree
          S: Associate degree
          Y: Bachelor's degree
          Z: Bachelor's degree
          E: Certificate
          M: Certificate
          B: Certificate
          N: Certificate
          L: Certificate
          T: Certificate
          F: Certificate
          O: Certificate
        unlisted: allowed
        examples: { passes: [A, Q], fails: [a] }
      SP03: { name: when the award was earned, width: 6 }
      GI92: { examples: { passes: ["0", "9", A, Z], fails: [a, "-", ""] } }
      SP04: {}
