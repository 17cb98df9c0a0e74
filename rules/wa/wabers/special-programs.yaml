records:
  tblSpecialPrograms:
    about: [student, withYear]
    name: Special programs
    description: Each special program, such as I-BEST, that served a student.
    key: [SID, ORGCODE, SPECIALPROGRAMCODE, Period]
    label: "{studentLabel}, special program {SPECIALPROGRAMCODE}"

    elements:
      SID: { required: true }
      ORGCODE: { required: true }
      SPECIALPROGRAMCODE:
        like: [longInteger, category2]
        name: special program
        description: The special program, as a code from tlkpSpecialPrograms.
        required: true
        coverage: The code is checked only when tlkpSpecialPrograms is loaded or comes with the upload.
      YEAR: {}
      EMPLID: {}
      Period: { required: true }
      SNAPSHOT_YRQ: {}

    links:
      tlkpSpecialPrograms: { to: tlkpSpecialPrograms, on: [SPECIALPROGRAMCODE] }

    edits:
      tblSpecialPrograms-SPECIALPROGRAMCODE-known:
        like: inLookupTable
        with: { column: SPECIALPROGRAMCODE, table: tlkpSpecialPrograms, listed: SPECIALPROGRAMCODE }
        exists: tlkpSpecialPrograms
