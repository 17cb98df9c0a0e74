records:
  XF:
    name: Session
    description: One record for each pattern of meetings that a section has.
    about: [default, partlyKnown]
    file: XB
    length: 80
    office: instruction
    key: [CB00, CB01, XB00, XF00]
    label: "{sectionName}, session {XF00}"

    elements:
      CB01: {}
      XB00: {}
      XF00: { examples: { passes: ["01"], fails: [""] } }
      XF01: { name: method of instruction, width: 2, example: "02" }
      XF02:
        like: shortDate
        name: first day
        examples: { passes: ["260824", "999999", "888888", ""], fails: ["082426"] }
      XF03:
        like: shortDate
        name: last day
        examples: { passes: ["261212"], fails: ["261232"] }
      XF04: { name: days scheduled, width: 9 }
      XF05: { name: start time, width: 4 }
      XF06: { name: end time, width: 4 }
      XF07:
        name: total hours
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

    edits:
      XF07-above-zero:
        rule: A session's total hours must be above zero.
        source: A college's log of the state's errors
        severity: error
        require: XF07 != "00000"
        message: The session's total hours are 00000.
        fix: Enter the hours for which the session meets, or leave out a session that never met.
        examples: { passes: [{ XF07: "00001" }], fails: [{ XF07: "00000" }] }

      XF07-unknown-hours:
        rule: Total hours should be unknown only for independent study, work experience or field experience.
        source: A college's log of the state's errors
        note: >-
          A warning, because the state does not publish which codes it exempts: methods 20, 40 and 90 and accounting
          methods I and L are taken to be those.
        severity: warning
        when: XF07 == "99999"
        require: XF01 in ["20", "40", "90"] || XB01 in ["I", "L"]
        message: The total hours are 99999 (unknown), but the method of instruction is {XF01}.
        fix: Enter the hours for which the session meets.
        examples: { passes: [{ XF07: "99999", XF01: "20" }, { XF07: "99999", XB01: I }], fails: [{ XF07: "99999" }] }
