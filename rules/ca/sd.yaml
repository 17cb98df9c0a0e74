records:
  SD:
    name: Student disability
    description: One record for each student served by the college's disabled students program.
    about: student
    length: 40
    coverage: >-
      SD04 gets every edit of its dictionary, before term 175, and SD01 is checked against its likely codes. The codes
      of the other elements are not at hand.
    key: [SB00]

    elements:
      SB02: { width: 3, unused: true }
      SB00: {}
      SD01:
        name: primary disability
        codes:
          M: Code M
          V: Code V
          H: Code H
          D: Code D
          B: Code B
          L: Code L
          P: Code P
          A: ADHD
          U: Autism
          O: Other
          S: { label: Code S, until: "175" }
        unlisted: warning
        protection: sensitive
        source: The state's memo of 3 March 2017
        note: S is an error from term 175, when O took its place.
        examples: { passes: [U, A, { term: "173", SD01: S }], warns: [Q], fails: [u, S, { term: "175", SD01: S }] }
      SD02: { width: 3, unused: true }
      SD03:
        {
          like: code,
          name: secondary disability,
          until: "175",
          width: 1,
          protection: sensitive,
          required: warning,
          example: N,
        }
      SD04:
        name: service contacts for the secondary disability
        until: "175"
        width: 3
        required: true
        number: { max: 499 }
        protection: sensitive
        example: "000"
        examples:
          passes: [{ term: "173", SD03: L, SD04: "499" }, { term: "175", SD04: ABC }]
          fails:
            - { term: "173", SD03: L, SD04: "500" }
            - { term: "173", SD03: L, SD04: "1" }
            - { term: "173", SD03: L, SD04: "" }
      SD05: { like: code, name: Department of Rehabilitation status, width: 1, protection: sensitive }
      SD06: { like: code, name: interpreting or captioning, width: 1, protection: sensitive }

    edits:
      SD04-no-secondary-disability:
        rule: With no secondary disability, its service contacts must be 000.
        source: Data Element Dictionary, SD04
        severity: error
        until: "175"
        when: SD03 == "N"
        require: SD04 == "000"
        message: The number of service contacts does not agree with the secondary disability.
        fix: Report 000 when the secondary disability is N, or enter the secondary disability.
        examples:
          passes:
            [{ term: "173", SD03: N }, { term: "173", SD03: L, SD04: "004" }, { term: "175", SD03: N, SD04: "004" }]
          fails: [{ term: "173", SD03: N, SD04: "001" }]
