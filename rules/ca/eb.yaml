records:
  EB:
    name: Employee demographic
    description: One record for each employee. It may carry the district's code in place of a college's.
    about: default
    length: 80
    office: human resources
    districtWide: true
    coverage: >-
      EB02 gets every edit of its dictionary. The rest is checked for required values, faculty classification and,
      in the census, an assignment. The code lists are partial.
    key: [EB00]
    person: [EB00]
    label: Employee {EB00}

    elements:
      EB00: { examples: { passes: ["123456789"], fails: [""] } }
      EB01: { like: code, name: kind of employee id, width: 1 }
      EB02:
        name: birth date
        required: true
        date: YYYYMMDD
        codes: { "99999999": Unknown }
        unknown: ["99999999"]
        note: There is no form for an unknown day.
        example: "19800115"
        examples: { passes: ["19800229", "99999999"], fails: ["19800199", "19810229", "88888888", ""] }
      EB03: { like: code, name: gender, width: 1 }
      EB04: { width: 2, unused: true }
      EB05:
        like: code
        name: citizenship
        codes: { C: Citizen, N: Not a citizen }
        unlisted: allowed
        examples: { passes: [C, "1"], fails: [c] }
      EB06:
        like: code
        name: disability status
        codes: { "1": Has a disability, "2": No disability }
        unlisted: allowed
        protection: sensitive
      EB07:
        like: code
        name: occupational activity
        required: true
        codes:
          "1": Code 1
          "2": Code 2
          "3": Code 3
          "4": Code 4
          "5": Code 5
          "6": Code 6
          "7": Code 7
          "8": Code 8
        unlisted: allowed
        examples: { passes: ["8", "9"], fails: [""] }
      EB08:
        like: code
        name: employment classification
        required: warning
        codes: { C: Code C, R: Code R, T: Code T, P: Code P }
        unlisted: allowed
        examples: { passes: [P], warns: [""], fails: [r] }
      EB09:
        like: code
        name: employment status
        width: 1
        required: true
        example: "1"
        examples: { passes: [C], fails: [""] }
      EB10: { width: 6, unused: true }
      EB11:
        like: code
        name: contract duration
        width: 1
        required: true
        example: "1"
        examples: { passes: [A], fails: [""] }
      EB12: { like: quantity, name: annual salary, width: 6 }
      EB13: { like: quantity, name: annual stipend, width: 6 }
      EB14:
        { like: code, name: ethnicities, description: "21 positions, with Hispanic first and White last.", width: 21 }

    links:
      assignment: { to: EJ, on: [EB00] }

    edits:
      EB-assignment-missing:
        rule: In the employee census, each employee needs an assignment in the EJ file.
        source: A college's log of the state's errors
        severity: error
        exists: assignment
        message: Employee {EB00} has no assignment in the EJ file.
        fix: Add the employee's assignment, or leave out someone who was not employed at the census.
        whenMostFail: The EJ file looks older than the EB file, or the two use different kinds of employee id.
        examples: { passes: [{}, { term: "267", EJ: [] }], fails: [{ EB: [{}, { EB00: E00000002 }] }] }

      EB02-age-range:
        rule: The birth date must give an age from 17 to 110.
        source: Data Element Dictionary, EB02
        severity: error
        require: age(EB02) >= 17 && age(EB02) <= 110
        message: Born {sayDate(EB02)}, the employee would be {sayAge(EB02)}.
        fix: Correct the birth date, or enter 99999999 if it is unknown.
        examples:
          passes: [{ EB02: "20091015" }, { EB02: "19151016" }, { EB02: "99999999" }]
          fails: [{ EB02: "20091016" }, { EB02: "19151015" }]
          says: 16 on Oct 15, 2026

      EB08-suits-faculty:
        rule: Occupational activity 2 needs employment classification C, R or T.
        source: A college's log of the state's errors
        severity: error
        when: EB07 == "2"
        require: EB08 in ["C", "R", "T"]
        message: The occupational activity is 2, but the employment classification is {EB08}.
        fix: Report C, R or T for faculty, or correct the occupational activity.
        examples:
          passes: [{ EB07: "2", EB08: C }, { EB07: "2", EB08: R }, { EB07: "2", EB08: T }, { EB08: P }]
          fails: [{ EB07: "2", EB08: P }]
