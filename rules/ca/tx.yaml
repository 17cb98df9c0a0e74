define:
  recordsIn(file): 'file == "XB" ? count("XB") + count("XF") + count("XE") : count(file)'

editShapes:
  phoneDigits:
    rule: A contact's phone number should hold only digits.
    source: Two districts' public tools
    note: Contact details are never an error, and blanks pass, because real exports put them out of line.
    severity: warning
    require: $element.matches("^[0-9 ]*$")
    message: The phone number in $element holds something other than digits.
    fix: Write the number without punctuation, and check that the contact details are in their columns.
    examples: { passes: [{ $element: " 55" }], fails: [{ $element: (55 }] }

records:
  TX:
    name: Transmittal
    description: "Optional: one line for each file sent, itself included, with its number of records."
    about: default
    length: 200
    office: admissions
    districtWide: true
    coverage: >-
      Each line's count is checked against the records sent. The state's own edits are not at hand.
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
      TX03: { like: localName, name: file name, width: 8, example: U86267TX }
      TX04: { like: localName, name: file extension, width: 3, example: DAT }
      TX05: { name: data processing manager's last name, width: 16, freeText: true }
      TX06: { name: data processing manager's first name, width: 10, freeText: true }
      TX07: { name: data processing manager's area code, width: 3, freeText: true }
      TX08: { name: data processing manager's phone number, width: 7, freeText: true }
      TX09: { name: data processing manager's extension, width: 7, freeText: true }
      TX10: { name: technical contact's last name, width: 16, freeText: true }
      TX11: { name: technical contact's first name, width: 10, freeText: true }
      TX12: { name: technical contact's area code, width: 3, freeText: true }
      TX13: { name: technical contact's phone number, width: 7, freeText: true }
      TX14: { name: technical contact's extension, width: 7, freeText: true }
      TX15: { name: data contact's last name, width: 16, freeText: true }
      TX16: { name: data contact's first name, width: 10, freeText: true }
      TX17: { name: data contact's area code, width: 3, freeText: true }
      TX18: { name: data contact's phone number, width: 7, freeText: true }
      TX19: { name: data contact's extension, width: 7, freeText: true }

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

      TX07-value: { like: phoneDigits, with: { element: TX07 } }
      TX08-value: { like: phoneDigits, with: { element: TX08 } }
      TX12-value: { like: phoneDigits, with: { element: TX12 } }
      TX13-value: { like: phoneDigits, with: { element: TX13 } }
      TX17-value: { like: phoneDigits, with: { element: TX17 } }
      TX18-value: { like: phoneDigits, with: { element: TX18 } }
