records:
  XF:
    name: Session
    description: One record for each pattern of meetings that a section has.
    about: default
    file: XB
    length: 80
    office: instruction
    coverage: >-
      Checked for its dates, its total hours and its section. The methods of instruction, and the edits of days and
      times, are not at hand.
    key: [CB00, CB01, XB00, XF00]
    label: "{sectionName}, session {XF00}"

    elements:
      CB01: {}
      XB00: {}
      XF00: { examples: { passes: ["01"], fails: [""] } }
      XF01: { like: code, name: method of instruction, width: 2, example: "02", required: warning }
      XF02:
        like: shortDate
        name: first day
        required: warning
        examples: { passes: ["260824", "999999", "888888"], warns: [""], fails: ["082426"] }
      XF03:
        like: shortDate
        name: last day
        required: warning
        examples: { passes: ["261212"], fails: ["261232"] }
      XF04: { like: code, name: days scheduled, width: 9 }
      XF05: { like: quantity, name: start time, width: 4 }
      XF06: { like: quantity, name: end time, width: 4 }
      XF07:
        name: total hours
        required: warning
        width: 5
        number: {}
        picture: X(05)
        codes: { "99999": Unknown }
        decode: ""
        unknown: ["99999"]
        example: "00540"
        examples: { passes: ["00001", "99999"], fails: ["54.00"] }
      CB00: {}

    links:
      section: { to: XB, on: [CB00, XB00], prefer: CB01 }
    sets:
      sectionsWithStart: { when: '!(XF02 in ["888888", "999999", ""])', value: CB00 + XB00 }
      sectionsWithEnd: { when: '!(XF03 in ["888888", "999999", ""])', value: CB00 + XB00 }

    edits:
      XF-section-missing:
        like: sectionMissing
        rule: A session's section should be in the XB file, under the same course control number.
        source: Data Element Dictionary, the XE record
        note: A warning, because a rejection has been seen only for an assignment with no section.
        severity: warning
        examples: { passes: [{}], fails: [{ XF: [{ XB00: "000999" }] }] }

      XF07-above-zero:
        rule: A session's total hours must be above zero.
        source: A college's log of the state's errors
        severity: error
        require: XF07 != "00000"
        message: The session's total hours are 00000.
        fix: Enter the hours for which the session meets, or leave out a session that never met.
        examples: { passes: [{ XF07: "00001" }], fails: [{ XF07: "00000" }] }

      XF07-refused-unknown-hours:
        rule: Total hours cannot be unknown with method of instruction 72.
        source: A college's log of the state's errors
        severity: error
        when: XF01 == "72"
        require: XF07 != "99999"
        message: The total hours are 99999 (unknown), which the state refuses with method of instruction 72.
        fix: Enter the hours for which the session meets.
        examples:
          { passes: [{ XF01: "72" }], fails: [{ XF01: "72", XF07: "99999" }, { XF01: "72", XF07: "99999", XB01: I }] }

      XF07-unknown-hours:
        rule: Total hours should be unknown only for independent study, work experience or field experience.
        source: A college's log of the state's errors
        note: A warning, because the state does not publish which methods it exempts. They are taken to be 20, 40 and 90.
        severity: warning
        when: XF07 == "99999" && !(XF01 in ["72", ""])
        require: XF01 in ["20", "40", "90"]
        message: The total hours are 99999 (unknown), but the method of instruction is {XF01}.
        fix: Enter the hours for which the session meets.
        examples: { passes: [{ XF07: "99999", XF01: "20" }], fails: [{ XF07: "99999" }] }
