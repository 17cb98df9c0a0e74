records:
  SE:
    name: EOPS and CARE
    description: One record for each student in Extended Opportunity Programs and Services.
    about: [student, partlyKnown]
    length: 40
    key: [SB00]

    elements:
      SB02: { width: 3, unused: true }
      SB00: {}
      SE01: { name: eligibility factor, width: 1, protection: sensitive }
      SE02: { name: term accepted to EOPS, width: 3, protection: sensitive }
      SE03: { name: end-of-term status, width: 1, protection: sensitive }
      SE04: { name: units registered, width: 4, protection: sensitive }
      SE05: { name: CARE status, width: 1, protection: sensitive }
      SE06: { name: term accepted to CARE, width: 3, protection: sensitive }
      SE07: { name: marital status, width: 1, protection: sensitive }
      SE08: { name: number of dependents, width: 1, protection: sensitive }
      SE09: { name: TANF duration, width: 1, protection: sensitive }
      SE10: { name: withdrawal status, width: 1, protection: sensitive }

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
