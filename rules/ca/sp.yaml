records:
  SP:
    name: Program award
    description: One record for each degree or certificate awarded in the year.
    about: annualStudent
    length: 40
    office: admissions
    coverage: >-
      Checked for its student and record number. The list of awards is partial, and programs are not checked against
      the state's inventory.
    key: [SB00, SP01, SP02, SP03, GI92, SP04]
    label: "{studentName}, program {SP04}"

    elements:
      SB02: { width: 3, unused: true }
      SB00: {}
      SP01: { like: quantity, name: program TOP code, width: 6 }
      SP02:
        like: code
        name: award
        codes:
          A: Associate degree
          S: Associate degree
          Y: Bachelor's degree
          Z: Bachelor's degree
          E: Certificate
          M: Certificate of 8 to under 16 units
          B: Certificate of 12 to under 18 units
          N: Certificate of 16 to under 30 units
          L: Certificate
          T: Certificate
          F: Certificate
          O: Certificate of under 6 units
        unlisted: allowed
        examples: { passes: [A, Q], fails: [a] }
      SP03: { like: quantity, name: when the award was earned, width: 6 }
      GI92: { examples: { passes: ["0", "9", A, Z], fails: [a, "-", ""] } }
      SP04: {}
