records:
  SC:
    name: CalWORKs student
    description: One record for each CalWORKs student, with the services that they received.
    about: [student, partlyKnown]
    length: 80
    key: [SB00]

    elements:
      SB00: {}
      SC01: { name: eligibility status, width: 1, protection: sensitive }
      SC02: { name: case management services, width: 1, protection: sensitive }
      SC03: { name: counseling, width: 1, protection: sensitive }
      SC04: { name: referral to other services, width: 1, protection: sensitive }
      SC05: { name: other direct support, width: 5, protection: sensitive }
      SC06: { name: on-campus child care hours, width: 4, protection: sensitive }
      SC07: { name: off-campus child care hours, width: 4, protection: sensitive }
      SC08: { name: dependents in child care, width: 2, protection: sensitive }
      SC09: { name: number of dependents, width: 2, protection: sensitive }
      SC10: { name: family status, width: 1, protection: sensitive }
      SC11: { name: employment assistance, width: 6, protection: sensitive }
      SC18: { name: time limit status, width: 1, protection: sensitive }
