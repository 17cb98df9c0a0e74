define:
  sectionPercent: colleagues.map(colleague, amount(colleague.XE02)).sum()

records:
  XE:
    name: Faculty assignment
    description: One record for each instructor of each session.
    about: [default, partlyKnown]
    file: XB
    length: 80
    office: instruction
    key: [CB00, CB01, XB00, XF00, EB00]
    person: [EB00]
    label: Employee {EB00}, {sectionName}, session {XF00}

    elements:
      CB01: {}
      XB00: {}
      EB00: {}
      XF00: {}
      XE01:
        name: assignment type
        codes: { "2": Code 2, "3": Code 3, "4": Contract employee }
        unlisted: allowed
      XE02:
        name: share of the session
        width: 3
        number: {}
        example: "100"
        examples: { passes: ["100", "999"], fails: [50%] }
      XE03:
        name: full-time equivalent percent
        width: 5
        number: { decimals: 2 }
        example: "02000"
        examples: { passes: ["02000"], fails: ["20.00"] }
      XE04:
        name: hourly rate
        width: 5
        number: { decimals: 2 }
        example: "00000"
        examples: { passes: ["07500"], fails: [$75] }
      CB00: {}

    links:
      section: { to: XB, on: [CB00, XB00], prefer: CB01 }
      colleagues: { to: XE, on: [CB00, XB00], many: true }
      employee: { to: EB, on: [EB00] }

    edits:
      XE-section-missing:
        like: sectionMissing
        examples: { passes: [{}], fails: [{ XE: [{ XB00: "000999" }] }, { XE: [{ CB00: CCC000000002 }] }] }

      XE-employee-missing:
        rule: The instructor must be in the EB file.
        source: A college's log of the state's errors
        severity: error
        exists: employee
        message: Employee {EB00}, who teaches {sectionName}, is not in the EB file.
        fix: Add the employee to the EB file, or correct the id here.
        whenMostFail: The EB file looks older than the XB file, or the two use different kinds of employee id.
        examples: { passes: [{}, { EB: [{ GI01: "860" }] }], fails: [{ EB: [{ EB00: E00000002 }] }] }

      XE03-at-most-full-time:
        rule: One assignment can be at most 100.00% of full time.
        source: A college's log of the state's errors
        severity: error
        require: amount(XE03) <= 100
        message: The assignment is {fixed(number(XE03), 2)}% of full time.
        fix: "Correct the percent. Its last two digits follow an implied decimal point: 20% is 02000."
        examples: { passes: [{ XE03: "10000" }], fails: [{ XE03: "10001" }], says: 100.01% }

      XE02-section-total:
        rule: The instructors' shares of a section should total at least 100%.
        source: A college's log of the state's errors
        note: A warning, because the state does not say whether it totals by section or by session.
        severity: warning
        when: size(colleagues) > 0
        require: sectionPercent >= 100
        message: The instructors' shares of {sectionName} total {fixed(sectionPercent, 0)}%.
        fix: Add the missing instructor, or correct the shares.
        examples:
          passes: [{ XE: [{ XE02: "060" }, { XE02: "040", XF00: "02" }] }, { XE02: "999" }]
          fails: [{ XE02: "099" }]
          says: total 99%
