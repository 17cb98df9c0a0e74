records:
  SF:
    name: Financial aid applicant
    description: One record a year for each student who applied for or received aid.
    about: annualStudent
    length: 80
    office: financial aid
    coverage: >-
      Checked for its student, amounts, budget, household size and income. The state's groups of awards, and most
      code lists, are not at hand.
    key: [SB00]

    elements:
      SB02: { width: 3, unused: true }
      SB00: {}
      SF01: { like: code, name: applicant status, width: 1, example: "1", required: warning }
      SF03: { like: code, name: budget category, width: 1, required: warning, example: H }
      SF04:
        like: digits
        name: total budget
        width: 5
        picture: 9(05)
        required: warning
        example: "21000"
        examples: { passes: ["99999"], fails: ["1", "$1000"] }
      SF05:
        like: code
        name: dependency status
        required: warning
        codes: { I: Independent, D: Dependent, O: Code O }
        unlisted: allowed
        examples: { passes: [D, X], fails: [d] }
      SF06:
        like: digits
        name: household size
        width: 2
        picture: 9(02)
        required: warning
        example: "02"
        examples: { passes: ["99"], fails: ["1", "$2"] }
      SF07: { like: code, name: family status, width: 2 }
      SF08:
        like: income
        name: parents' adjusted gross income
        width: 7
        picture: 9(07)
        number: {}
        example: "0000000"
        examples: { passes: ["9999999"], warns: ["-001200"], fails: ["$12,000", "1200"] }
      SF09:
        like: income
        name: student's adjusted gross income
        width: 7
        picture: 9(07)
        required: warning
        example: "0012000"
        examples: { passes: ["9999999"], warns: ["-001200"], fails: ["$12,000", "1200"] }
      SF10:
        like: income
        name: parents' untaxed income
        width: 8
        picture: 9(08)
        example: "00000000"
        examples: { passes: ["99999999"], warns: ["-0001200"], fails: ["$12,000", "1200"] }
      SF11:
        like: income
        name: student's untaxed income
        width: 8
        picture: 9(08)
        example: "00000000"
        examples: { passes: ["99999999"], warns: ["-0001200"], fails: ["$12,000", "1200"] }
      SF17:
        like: digits
        name: expected family contribution
        width: 6
        picture: 9(06)
        example: "000000"
        examples: { passes: ["999999"], fails: ["1", "$00000"] }

    links:
      awards: { to: FA, on: [SB00], many: true }

    edits:
      SF04-budget-needed:
        rule: A known budget category needs a known total budget.
        source: A college's log of the state's errors
        severity: error
        when: '!(SF03 in ["", "X", "Y"])'
        require: SF04 != "99999"
        message: The budget category is {SF03}, but the total budget is 99999 (unknown).
        fix: Enter the student's cost of attendance.
        examples:
          passes: [{ SF03: X, SF04: "99999" }, { SF03: H, SF04: "21000" }]
          fails: [{ SF03: H, SF04: "99999" }]

      SF06-dependent-household:
        rule: A dependent student's household must have more than one person.
        source: A college's log of the state's errors
        severity: error
        when: SF05 == "D"
        require: number(SF06) > 1
        message: The student is dependent, but the household size is {SF06}.
        fix: Report the size of the parents' household, or correct the dependency status.
        examples: { passes: [{ SF05: D, SF06: "02" }, { SF05: I, SF06: "01" }], fails: [{ SF05: D, SF06: "01" }] }

      SF09-income-needed:
        rule: An independent student with a need-based award should have a known income.
        source: A college's log of the state's errors
        note: >-
          A warning, because the state does not publish its groups of awards. Any award but a fee waiver counts here.
        severity: warning
        when: SF05 in ["I", "O"] && awards.exists(award, !award.SF21.matches("^[BF]"))
        require: '!(SF09 in ["9999999", "0099999"])'
        message: The student has an award and dependency status {SF05}, but their income is {SF09}.
        fix: Enter the adjusted gross income from the student's aid application.
        examples:
          passes: [{ SF21: GP }, { SF21: BA, SF09: "9999999" }, { SF21: GP, SF09: "9999999", SF05: D }]
          fails: [{ SF21: GP, SF09: "9999999" }]
