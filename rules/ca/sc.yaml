records:
  SC:
    name: CalWORKs student
    description: One record for each CalWORKs student, with the services that they received.
    about: student
    length: 80
    coverage: >-
      Checked for its student and the number of dependents. No code list is at hand.
    key: [SB00]

    elements:
      SB00: {}
      SC01: { like: code, name: eligibility status, width: 1, protection: sensitive }
      SC02: { like: code, name: case management services, width: 1, protection: sensitive }
      SC03: { like: code, name: counseling, width: 1, protection: sensitive }
      SC04: { like: code, name: referral to other services, width: 1, protection: sensitive }
      SC05: { like: code, name: other direct support, width: 5, protection: sensitive }
      SC06: { like: quantity, name: on-campus child care hours, width: 4, protection: sensitive }
      SC07: { like: quantity, name: off-campus child care hours, width: 4, protection: sensitive }
      SC08: { like: quantity, name: dependents in child care, width: 2, protection: sensitive }
      SC09:
        like: digits
        name: number of dependents
        width: 2
        picture: 9(02)
        required: true
        protection: sensitive
        source: A college's log of the state's errors
        example: "01"
        examples: { passes: ["00", "99"], fails: ["", "1", XX] }
      SC10: { like: code, name: family status, width: 1, protection: sensitive }
      SC11: { like: code, name: employment assistance, width: 6, protection: sensitive }
      SC18: { like: code, name: time limit status, width: 1, protection: sensitive }
