records:
  SI:
    name: Student id change
    description: One record for each student whose id has changed. It carries no term.
    about: [record, ofStudent]
    length: 25
    office: admissions
    coverage: >-
      Checked for its student, and that a new Social Security number is a possible one. No edit of the state's is at
      hand.
    key: [SB00-OLD]
    person: [SB00, SB00-OLD]
    history: { record: SB }

    elements:
      SB00-OLD:
        like: SB00
        name: old student id
        example: D00000009
        examples: { passes: ["123456789"], fails: [""] }
      SB01-OLD:
        like: SB01
        name: kind of old student id
        examples: { passes: [S, C], fails: [X] }
      SB00: { name: new student id }
      SB01: { name: kind of new student id }

    sets:
      newIds: { value: SB00 }

    edits:
      SI-student-missing:
        when: typeOf(term) != "0"

      SI-student-unknown:
        rule: With annual files, the student must be in the SB file, or under either id in an accepted term.
        source: Data Element Dictionary, SB reporting domain; one district's export
        severity: error
        when: typeOf(term) == "0"
        exists: student
        orEarlier: true
        message: Student {SB00} has no SB record in this submission, and neither id is in any of the college's accepted terms.
        fix: Add the student to the SB file, or correct the old id so that it matches the one that was reported.
        examples:
          passes: [{ term: "260" }, { term: "260", SB: [], earlier: [{ term: "257" }] }]
          fails: [{ term: "260", SB: [{ SB00: D00009999 }], earlier: [] }]

      SI-impossible-ssn:
        like: possibleSsn
        note: "The old id is left alone: its being impossible may be why it changed."
        examples:
          passes: [{ SB00: "740010022", SB01: S, SB00-OLD: "900010022", SB01-OLD: S }, { SB00: "900010022" }]
          fails:
            - { SI: [{ SB00: "900010022", SB01: S }] }
            - { SI: [{ SB00: "740000022", SB01: S }] }
            - { SI: [{ SB00: D00000001, SB01: S }] }
          says: "*****0022"
