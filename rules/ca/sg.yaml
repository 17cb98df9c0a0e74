define:
  DISADVANTAGES:
    "1": Receives CalWORKs or TANF
    "2": Receives Supplemental Security Income
    "3": Receives general assistance
    "4": Receives nutrition assistance
    "5": Low family income
    "6": Has a disability and a low income
    "7": Homeless or a runaway youth
    "8": Other economic disadvantage
    N: None
  DISADVANTAGE_SOURCES: { S: self-declared, A: from an auditable source, N: no source }

records:
  SG:
    name: Special populations
    description: One record for each student who belongs to at least one special population.
    about: student
    length: 70
    coverage: >-
      SG14 and SG22 get every edit of their dictionaries. For the other elements, the code lists are partial or not at
      hand.
    key: [SB00]

    elements:
      SB00: {}
      SG01: { like: militaryStatus, name: military status, protection: sensitive }
      SG02: { like: militaryStatus, name: parent's or guardian's military status, protection: sensitive }
      SG03:
        like: code
        name: foster youth status
        required: warning
        codes: { "1": Foster youth }
        unlisted: allowed
        protection: sensitive
      SG04:
        like: code
        name: incarcerated status
        codes: { "1": Incarcerated, "3": Incarcerated, "4": Incarcerated, "5": Incarcerated, "6": Incarcerated }
        unlisted: allowed
        protection: sensitive
      SG05:
        like: program
        name: MESA status
        protection: sensitive
        examples: { passes: [Y, "9"], fails: [y] }
      SG06:
        like: program
        name: Puente status
        protection: sensitive
        examples: { passes: [Y, "9"], fails: [y] }
      SG07:
        like: program
        name: middle or early college high school status
        protection: sensitive
        examples: { passes: [Y, "9"], fails: [y] }
      SG08:
        like: program
        name: Umoja status
        codes: { "1": Umoja student, "2": Withdrew, "3": Disqualified }
        protection: sensitive
        examples: { passes: [Y, "9"], fails: [y] }
      SG09: { width: 2, unused: true }
      SG10:
        like: program
        name: Career Advancement Academy status
        protection: sensitive
        examples: { passes: [Y, "9"], fails: [y] }
      SG11:
        like: program
        name: CAFYES status
        codes: { "1": In the program }
        changes: [{ from: "185", required: warning }]
        protection: sensitive
        examples: { passes: [Y, "9"], fails: [y] }
      SG12:
        like: code
        name: baccalaureate program
        codes: { YYYYY: Not applicable }
        unlisted: allowed
        protection: sensitive
        examples: { passes: [YYYYY, "12345"], fails: [yyyyy] }
      SG13:
        like: program
        name: CCAP status
        codes: { "1": CCAP student }
        protection: sensitive
        examples: { passes: [Y, "9"], fails: [y] }
      SG14:
        name: economic disadvantage
        description: The kind of disadvantage, then how the college knows of it.
        from: "185"
        width: 2
        required: true
        pattern: "[1-8][SAN]|NN"
        expected: 1 to 8 followed by S, A or N; or NN
        decode: DISADVANTAGES[part(value, 0, 1)] + ", " + DISADVANTAGE_SOURCES[part(value, 1, 2)]
        protection: sensitive
        example: NN
        examples:
          passes: [1S, 8A, 4N, NN, { term: "183", SG14: "" }]
          fails: [NS, NA, 9S, 1X, "1", "", { term: "185", SG14: "" }]
      SG15:
        like: code
        name: ex-offender status
        codes: { "1": Ex-offender, X: Unknown }
        unlisted: allowed
        protection: sensitive
        example: X
        examples: { passes: [X, "0", "1"], warns: ["?"], fails: [x] }
      SG16: { like: code, name: homeless status, codes: { "1": Homeless }, unlisted: allowed, protection: sensitive }
      SG17: { like: code, name: long-term unemployment status, width: 1, protection: sensitive }
      SG18: { like: code, name: cultural barrier status, width: 1, protection: sensitive }
      SG19:
        like: code
        name: seasonal farm work status
        codes: { "1": Seasonal farm worker }
        unlisted: allowed
        protection: sensitive
      SG20: { like: code, name: literacy status, width: 1, protection: sensitive }
      SG21: { like: code, name: work-based learning status, width: 1, protection: sensitive }
      SG22:
        name: A2MEND status
        from: "225"
        required: true
        codes:
          "0": Not an A2MEND student
          "1": A2MEND student
          "2": { label: A2MEND student who intends to teach, until: "235" }
          "3": Withdrew from A2MEND this term
          "4": Dismissed from A2MEND this term
          Y: The college has no program
        protection: sensitive
        note: Y on some but not all of a college's records is one quality error.
        examples:
          passes: ["0", "1", "3", "4", Y, { term: "233", SG22: "2" }, { term: "223", SG22: "" }]
          fails: [{ term: "235", SG22: "2" }, "5", { term: "225", SG22: "" }]
      SG23:
        like: code
        name: basic needs services
        description: One position for each of seven kinds of service.
        width: 7
        protection: sensitive
      SG24:
        like: code
        name: youth justice status
        from: "245"
        codes:
          "1": Justice-impacted
          "2": Justice-impacted
          "3": Justice-impacted
          "4": Justice-impacted
          "5": Justice-impacted
          "6": Justice-impacted
        unlisted: allowed
        protection: sensitive
      SG25:
        like: program
        name: campus housing status
        protection: sensitive
        examples: { passes: [Y, "9"], fails: [y] }
      SG26:
        like: code
        name: dual admission status
        description: One position for UC, then one for CSU.
        width: 2
        protection: sensitive
      SG27:
        like: code
        name: housing insecurity services
        description: Services received, then housing secured.
        width: 2
        protection: sensitive
      SG28:
        like: code
        name: sports
        description: Two sport codes of two characters each.
        width: 4
        protection: sensitive
      SG29:
        like: code
        name: Rising Scholars status
        from: "245"
        codes: { "1": Rising Scholar, "2": Rising Scholar, X: Code X }
        unlisted: allowed
        protection: sensitive
        examples: { passes: [X, "2"], fails: [x] }

    edits:
      SG11-needs-foster-youth:
        rule: A CAFYES student should be a foster youth.
        source: A student system vendor's default
        severity: warning
        when: SG11 == "1" && SG03 != ""
        require: SG03 == "1"
        message: The CAFYES status and the foster youth status do not agree.
        fix: Report foster youth status 1 for a student in CAFYES, or correct the CAFYES status.
        examples: { passes: [{ SG11: "1", SG03: "1" }, { SG03: "0" }], fails: [{ SG11: "1", SG03: "0" }] }

      SG15-refused-code:
        like: refusedCode
        rule: The ex-offender status cannot be 2.
        require: SG15 != "2"
        message: The ex-offender status has a code that the state refuses.
        fix: Report X if the status is unknown.
        examples: { passes: [{ SG15: "1" }, { SG15: X }], fails: [{ SG15: "2" }] }

      SG22-all-or-none:
        rule: If one record says that the college has no A2MEND program, all must.
        source: Data Element Dictionary, SG22
        severity: error
        from: "225"
        share:
          where: SG22 == "Y"
          someButNotAll: true
          population: special population records
          trait: say that the college has no A2MEND program
        fix: Report Y on every record if the college has no program. If it has one, report 0 for students outside it.
        examples:
          passes: [{ SG: [{ SG22: Y, times: 3 }] }, { SG: [{ times: 3 }] }]
          fails: [{ SG: [{ SG22: Y, times: 1 }, { times: 2 }] }, { SG: [{ SG22: Y, times: 2 }, { times: 1 }] }]
