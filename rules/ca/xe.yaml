define:
  sectionPercent: colleagues.map(colleague, amount(colleague.XE02)).sum()
  sessionPercent: sessionColleagues.map(colleague, amount(colleague.XE02)).sum()

records:
  XE:
    name: Faculty assignment
    description: One record for each instructor of each session.
    about: default
    file: XB
    length: 80
    office: instruction
    coverage: >-
      Checked for its numbers, the total of its shares, and its section, session and employee. The list of assignment
      types is partial.
    key: [CB00, CB01, XB00, XF00, EB00]
    person: [EB00]
    label: Employee {EB00}, {sectionName}, session {XF00}

    elements:
      CB01: {}
      XB00: {}
      EB00: {}
      XF00: {}
      XE01:
        like: code
        name: assignment type
        required: warning
        codes: { "2": Code 2, "3": Code 3, "4": Contract employee }
        unlisted: allowed
      XE02:
        name: share of the session
        required: warning
        width: 3
        number: {}
        example: "100"
        examples: { passes: ["100", "999"], fails: [50%] }
      XE03:
        name: full-time equivalent percent
        required: warning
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
      session: { to: XF, on: [CB00, XB00, XF00] }
      sessionColleagues: { to: XE, on: [CB00, XB00, XF00], many: true }
      colleagues: { to: XE, on: [CB00, XB00], many: true }
      employee: { to: EB, on: [EB00] }

    edits:
      XE-section-missing:
        like: sectionMissing
        examples: { passes: [{}], fails: [{ XE: [{ XB00: "000999" }] }, { XE: [{ CB00: CCC000000002 }] }] }

      XE-session-missing:
        rule: An assignment's session should be in the XB file.
        source: Data Element Dictionary, the XE record
        note: A warning, because a rejection has been seen only for an assignment with no section.
        severity: warning
        exists: session
        after: section
        message: The XB file has no XF record for session {XF00} of {sectionName}.
        fix: Add the session, or correct the session id here.
        examples: { passes: [{ XF: [{}] }], fails: [{ XF: [{ XF00: "02" }] }] }

      XE-employee-missing:
        rule: An instructor must be in the EB file, unless they are a contract employee.
        source: A college's log of the state's errors
        severity: error
        when: XE01 != "4"
        exists: employee
        message: Employee {EB00}, who teaches {sectionName}, is not in the EB file.
        fix: Add the employee to the EB file, correct the id here, or report assignment type 4 for a contractor.
        whenMostFail: The EB file looks older than the XB file, or the two use different kinds of employee id.
        examples:
          passes: [{}, { EB: [{ GI01: "860" }] }, { XE01: "4", EB: [{ EB00: E00000002 }] }]
          fails: [{ EB: [{ EB00: E00000002 }] }, { XE01: "3", EB: [{ EB00: E00000002 }] }]

      XE03-at-most-full-time:
        rule: One assignment can be at most 100.00% of full time.
        source: A college's log of the state's errors
        severity: error
        require: amount(XE03) <= 100
        message: The assignment is {fixed(number(XE03), 2)}% of full time.
        fix: "Correct the percent. Its last two digits follow an implied decimal point: 20% is 02000."
        examples: { passes: [{ XE03: "10000" }], fails: [{ XE03: "10001" }], says: 100.01% }

      XE02-section-total:
        rule: The instructors' shares of a section must total at least 100%.
        source: A college's log of the state's errors
        note: The state may total by section or by session. A section that is short is short either way.
        severity: error
        when: size(colleagues) > 0
        require: sectionPercent >= 100
        message: The instructors' shares of {sectionName} total {fixed(sectionPercent, 0)}%.
        fix: Add the missing instructor, or correct the shares.
        examples:
          passes: [{ XE: [{ XE02: "060" }, { XE02: "040", XF00: "02" }] }, { XE02: "999" }]
          fails: [{ XE02: "099" }]
          says: total 99%

      XE02-session-total:
        rule: The instructors' shares of each session should total at least 100%.
        source: A college's log of the state's errors
        note: A warning, because the state does not say whether it totals by section or by session.
        severity: warning
        when: sectionPercent >= 100 && size(sessionColleagues) > 0
        require: sessionPercent >= 100
        message: The instructors' shares of session {XF00} of {sectionName} total {fixed(sessionPercent, 0)}%.
        fix: Add the missing instructor, or correct the shares.
        examples:
          passes: [{ XE: [{ XE02: "050" }, { XE02: "050", EB00: E00000002 }] }, { XE02: "050" }]
          fails: [{ XE: [{ XE02: "060" }, { XE02: "040", XF00: "02" }] }]
          says: total 60%
