records:
  SV:
    name: Career technical education
    description: One record for each career technical student who belongs to a special population.
    about: student
    length: 40
    coverage: >-
      Checked for its student and SV03's likely codes. The other code lists are partial or not at hand.
    key: [SB00]

    elements:
      SB02: { width: 3, unused: true }
      SB00: {}
      SV01: { like: code, name: program plan status, width: 1 }
      SV02: { width: 1, unused: true }
      SV03:
        name: economic disadvantage
        description: The kind of disadvantage, then how the college knows of it.
        codes:
          NN: None
          1S: Reason 1, self-declared
          1A: Reason 1, from an auditable source
          2S: Reason 2, self-declared
          2A: Reason 2, from an auditable source
          3S: Reason 3, self-declared
          3A: Reason 3, from an auditable source
          4S: Reason 4, self-declared
          4A: Reason 4, from an auditable source
        unlisted: warning
        protection: sensitive
        source: A college's notes of 2020
        examples: { passes: [NN, 1S, 4A], warns: [9Q, 5S, "1"], fails: [1s] }
      SV04:
        like: code
        name: single parent status
        codes: { P: Single parent }
        unlisted: allowed
        protection: sensitive
        examples: { passes: [P, N], fails: [p] }
      SV05: { like: code, name: displaced homemaker status, width: 1, protection: sensitive }
      SV06: { like: code, name: cooperative work experience type, width: 1, protection: sensitive }
      SV07: { width: 1, unused: true }
      SV08: { like: code, name: tech prep status, width: 1, protection: sensitive }
      SV09:
        like: code
        name: migrant worker status
        codes: { M: Migrant worker }
        unlisted: allowed
        protection: sensitive
        examples: { passes: [M, N], fails: [m] }
      SV10: { like: code, name: veteran status, width: 1, protection: sensitive }
