records:
  SE:
    name: EOPS and CARE
    description: One record for each student in Extended Opportunity Programs and Services.
    about: student
    length: 40
    coverage: >-
      Checked for its student, a CARE student's TANF duration, and the share with no enrollment. No code list is at
      hand.
    key: [SB00]

    elements:
      SB02: { width: 3, unused: true }
      SB00: {}
      SE01: { like: code, name: eligibility factor, width: 1, protection: sensitive }
      SE02: { like: quantity, name: term accepted to EOPS, width: 3, protection: sensitive }
      SE03: { like: code, name: end-of-term status, width: 1, protection: sensitive }
      SE04: { like: quantity, name: units registered, width: 4, protection: sensitive }
      SE05: { like: code, name: CARE status, width: 1, protection: sensitive, required: warning, example: N }
      SE06: { like: quantity, name: term accepted to CARE, width: 3, protection: sensitive }
      SE07: { like: code, name: marital status, width: 1, protection: sensitive }
      SE08: { like: code, name: number of dependents, width: 1, protection: sensitive }
      SE09: { like: code, name: TANF duration, width: 1, protection: sensitive, required: warning, example: Y }
      SE10: { like: code, name: withdrawal status, width: 1, protection: sensitive }

    edits:
      SE09-care-needs-duration:
        rule: TANF duration may be Y (not applicable) only when the CARE status is N.
        source: A college's log of the state's errors
        severity: error
        when: SE09 == "Y"
        require: SE05 in ["N", ""]
        message: The TANF duration does not agree with the CARE status.
        fix: Give the TANF duration of a CARE student, or set the CARE status to N.
        examples: { passes: [{ SE09: Y, SE05: N }, { SE09: "1", SE05: C }], fails: [{ SE09: Y, SE05: C }] }

      SE-not-enrolled-share:
        rule: At most {limit}% of EOPS students may have no enrollment.
        source: A college's log of the state's errors
        severity: error
        share:
          where: "!(SB00 in enrolledStudents)"
          over: 12
          population: EOPS students
          trait: have no enrollment
        fix: Leave out students who were not served this term, and check that the SX file is complete.
        examples:
          passes: [{ SE: [{ times: 25 }], SX: [{ times: 22 }] }, { CB04: N }]
          fails: [{ SE: [{ times: 24 }], SX: [{ times: 21 }] }]
