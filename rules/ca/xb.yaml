records:
  XB:
    name: Section
    description: One record for each section offered in the term. Its file also carries the XF and XE records.
    about: default
    length: 80
    office: instruction
    coverage: >-
      Checked for its census date and contact hours against the accounting method, its units, and its course. The
      rules of method S, and the codes of XB08 to XB10 and XB13, are not at hand.
    key: [CB00, CB01, XB00]
    label: "{sectionName}"

    elements:
      GI02: { width: 3, unused: true }
      CB01: {}
      XB00: { examples: { passes: [A1], fails: [""] } }
      XB01:
        like: code
        name: accounting method
        required: warning
        codes:
          W: Weekly census
          D: Daily census
          P: Positive attendance
          E: Positive attendance, open entry
          I: Independent study or work experience
          L: Independent study lab
          O: Not claimed for apportionment
          S: Standardized attendance
        unlisted: allowed
        note: The rules of S are unpublished, so no edit on hours or census rejects it.
        examples: { passes: [W, S, Q], warns: ["", { XB01: "?", XB11: "888888" }], fails: [w] }
      XB02:
        name: first census date
        required: warning
        date: YYMMDD
        codes: { "888888": No census }
        example: "260908"
        examples: { passes: ["260908", "888888"], fails: ["260931", "999999"] }
      XB03: { width: 6, unused: true }
      XB04:
        like: code
        name: contract education code
        codes:
          Y: Not a contract section
          A: For-profit organization
          B: Nonprofit organization
          C: Government agency
          D: Military
          E: Another department of the college
          F: Another California college or university
          G: California public high school
          H: Private high school or college
          I: Private college
          J: Other private school
          O: Other
          X: Unknown
        unlisted: allowed
        examples: { passes: [Y, Q], fails: [y] }
      XB05:
        name: maximum units
        required: warning
        width: 4
        number: { decimals: 2 }
        example: "0300"
        examples: { passes: ["0350", "8888"], fails: ["3.50"] }
      XB06:
        name: minimum units
        required: warning
        width: 4
        number: { decimals: 2 }
        example: "0300"
        examples: { passes: ["0000", "9999"], fails: [ABCD] }
      XB07: { width: 1, unused: true }
      XB08: { like: code, name: DSPS special status, width: 1 }
      XB09: { like: code, name: work-based learning activities, width: 1 }
      XB10: { like: code, name: California Virtual Campus status, width: 1 }
      XB11:
        name: weekly student contact hours
        required: warning
        width: 6
        number: { decimals: 2 }
        codes: { "888888": Not applicable }
        example: "000300"
        examples: { passes: ["000300", "888888"], fails: ["003.00"] }
      CB00: {}
      XB12:
        name: cost of materials
        codes:
          Y: None of these
          A: No materials
          B: { label: No-cost digital materials, until: "245" }
          C: Cost not passed on to students
          D: Low cost
          E: No-cost open educational resources
          F: No-cost digital materials that are not open
          G: Open and other resources, at no cost
        examples: { passes: [G, "", { term: "243", XB12: B }], fails: [B, H] }
      XB13: { like: code, name: unnamed element, width: 1 }

    links:
      course: { to: CB, on: [CB00], prefer: CB01 }

    edits:
      XB-course-missing:
        like: courseMissing
        rule: A section's course should be in the CB file.
        source: Inferred from a college's log of the state's errors
        note: A warning, because no rejection has been seen for this alone.
        severity: warning

      XB02-census-needed:
        rule: A weekly or daily census section needs a first census date.
        source: Data Element Dictionary, XB02
        severity: error
        when: XB01 in ["W", "D"]
        require: isDate(XB02)
        message: The accounting method is {XB01} (census), but the census date is {sayDate(XB02)}.
        fix: Enter the section's first census date, or correct the accounting method.
        examples:
          passes: [{ XB01: D }, { XB01: O, XB02: "888888" }]
          fails: [{ XB02: "888888" }, { XB01: D, XB02: "" }]

      XB02-census-not-taken:
        rule: A positive attendance section needs 888888 as its census date.
        source: Data Element Dictionary, XB02
        severity: error
        when: XB01 in ["P", "E"]
        require: XB02 == "888888"
        message: The accounting method is {XB01} (positive attendance), but the census date is {sayDate(XB02)}.
        fix: Report 888888, or correct the accounting method.
        examples: { passes: [{ XB01: P, XB02: "888888" }, { XB01: L }], fails: [{ XB01: P }, { XB01: E }] }

      XB11-matches-method:
        rule: Weekly contact hours must be above zero with accounting method W or L, and 888888 with any other but S.
        source: A college's log of the state's errors
        severity: error
        when: XB11 != "" && !(XB01 in ["S", ""])
        require: 'XB01 in ["W", "L"] ? !(XB11 in ["000000", "888888"]) : XB11 == "888888"'
        message: The accounting method is {XB01}, but the weekly contact hours are {XB11}.
        fix: Give the hours for method W or L, and 888888 for any other.
        examples:
          passes: [{ XB01: L }, { XB01: D, XB11: "888888" }, { XB01: S }, { XB01: S, XB11: "000000" }]
          fails: [{ XB01: D }, { XB11: "000000" }, { XB11: "888888" }, { XB01: P, XB11: "000000" }]
