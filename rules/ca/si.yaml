records:
  SI:
    name: Student id change
    description: One record for each student whose id has changed. It carries no term.
    about: [record, ofStudent, partlyKnown]
    length: 25
    office: admissions
    key: [SB00-OLD]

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

    edits:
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
