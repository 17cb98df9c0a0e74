records:
  SV:
    name: Career technical education
    description: One record for each career technical student who belongs to a special population.
    about: [student, partlyKnown]
    length: 40
    key: [SB00]

    elements:
      SB02: { width: 3, unused: true }
      SB00: {}
      SV01: { name: program plan status, width: 1 }
      SV02: { width: 1, unused: true }
      SV03:
        name: economic disadvantage
        description: 1 to 4 in the first position count as low income.
        width: 2
        protection: sensitive
      SV04:
        name: single parent status
        codes: { P: Single parent }
        unlisted: allowed
        protection: sensitive
        examples: { passes: [P, N], fails: [p] }
      SV05: { name: displaced homemaker status, width: 1, protection: sensitive }
      SV06: { name: cooperative work experience type, width: 1, protection: sensitive }
      SV07: { width: 1, unused: true }
      SV08: { name: tech prep status, width: 1, protection: sensitive }
      SV09:
        name: migrant worker status
        codes: { M: Migrant worker }
        unlisted: allowed
        protection: sensitive
        examples: { passes: [M, N], fails: [m] }
      SV10: { name: veteran status, width: 1, protection: sensitive }
