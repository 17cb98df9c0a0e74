define:
  recordsIn(file): 'file == "XB" ? count("XB") + count("XF") + count("XE") : count(file)'

records:
  TX:
    name: Transmittal
    description: "Optional: one line for each file sent, itself included, with its number of records."
    about: default
    length: 200
    office: admissions
    districtWide: true
    coverage: Each line's count is checked against the records sent.
    key: [TX01]
    lists: TX01
    label: Count of the {TX01} file

    elements:
      TX01:
        name: record code of the file
        width: 2
        required: true
        pattern: "[A-Z]{2}"
        expected: a two-letter record code
        example: TX
        examples: { passes: [SB], fails: [sb, ""] }
      TX02:
        name: record count
        width: 8
        required: true
        number: {}
        example: "00000001"
        examples: { passes: ["00000001"], fails: ["1", ""] }
      TX03: { name: file name, width: 8, example: U86267TX }
      TX04: { name: file extension, width: 3, example: DAT }
      TX05: { name: data processing manager's last name, width: 16, freeText: true }
      TX06: { name: data processing manager's first name, width: 10, freeText: true }
      TX07:
        name: data processing manager's area code
        width: 3
        number: {}
        decode: ""
        example: ""
        examples: { passes: ["555", ""], fails: [(55] }
      TX08:
        name: data processing manager's phone number
        width: 7
        number: {}
        decode: ""
        example: ""
        examples: { passes: ["5550100", ""], fails: [555-010] }
      TX09: { name: data processing manager's extension, width: 7 }
      TX10: { name: technical contact's last name, width: 16, freeText: true }
      TX11: { name: technical contact's first name, width: 10, freeText: true }
      TX12:
        name: technical contact's area code
        width: 3
        number: {}
        decode: ""
        example: ""
        examples: { passes: ["555", ""], fails: [(55] }
      TX13:
        name: technical contact's phone number
        width: 7
        number: {}
        decode: ""
        example: ""
        examples: { passes: ["5550100", ""], fails: [555-010] }
      TX14: { name: technical contact's extension, width: 7 }
      TX15: { name: data contact's last name, width: 16, freeText: true }
      TX16: { name: data contact's first name, width: 10, freeText: true }
      TX17:
        name: data contact's area code
        width: 3
        number: {}
        decode: ""
        example: ""
        examples: { passes: ["555", ""], fails: [(55] }
      TX18:
        name: data contact's phone number
        width: 7
        number: {}
        decode: ""
        example: ""
        examples: { passes: ["5550100", ""], fails: [555-010] }
      TX19: { name: data contact's extension, width: 7 }

    edits:
      TX02-matches-count:
        rule: Each count must equal the records sent. XB's covers XF and XE, and TX counts itself.
        source: Two districts' public tools
        severity: error
        require: number(TX02) == recordsIn(TX01)
        message: >-
          The TX file counts {grouped(number(TX02))} records for {TX01}, but the set holds {grouped(recordsIn(TX01))}.
        fix: Check that the file is whole. If it is, let Termgate write the TX file for this set.
        examples:
          passes:
            - { TX: [{ TX01: SB, GI01: "860" }, { TX02: "00000002" }] }
            - { XF: [{}], XE: [{}], TX01: XB, TX02: "00000003" }
            - { TX01: SG, TX02: "00000000" }
          fails: [{ TX01: SB, TX02: "00001200" }, { XF: [{}], XE: [{}], TX01: XB }, { TX01: SG }]
          says: counts 1,200 records for SB, but the set holds 1
