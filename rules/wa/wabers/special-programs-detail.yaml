records:
  tblSpecialProgramsDetail:
    about: [student, withYear]
    name: Special program details
    description: A student's mode of distance learning, citizenship status, or high school credit status.
    key: [SID, ORGCODE, SPECIALPROGRAMDETAILCODE, Period]
    label: "{studentLabel}, program detail {SPECIALPROGRAMDETAILCODE}"

    elements:
      SID: { required: true }
      ORGCODE: { required: true }
      SPECIALPROGRAMDETAILCODE:
        like: [longInteger, category2]
        name: special program detail
        description: The special program detail, as a code from tlkpSpecialProgramsDetail.
        required: true
        coverage: The code is checked only when tlkpSpecialProgramsDetail is loaded or comes with the upload.
      YEAR: {}
      COMPLETED:
        like: [bit, category2]
        name: completion flag
        description: Went with details that have been inactive since summer 2014.
        until: B451
      EMPLID: {}
      Period: { required: true }
      SNAPSHOT_YRQ: {}

    links:
      tlkpSpecialProgramsDetail: { to: tlkpSpecialProgramsDetail, on: [SPECIALPROGRAMDETAILCODE] }

    edits:
      tblSpecialProgramsDetail-SPECIALPROGRAMDETAILCODE-known:
        like: inLookupTable
        with:
          column: SPECIALPROGRAMDETAILCODE
          table: tlkpSpecialProgramsDetail
          listed: SPECIALPROGRAMDETAILCODE
        exists: tlkpSpecialProgramsDetail
      tblSpecialProgramsDetail-inactive-code:
        rule: Detail codes 2 to 4 and 13 to 15 are not used from summer 2014.
        source: WABERS 1.1, tblSpecialProgramsDetail, SPECIALPROGRAMDETAILCODE
        from: B451
        require: '!(SPECIALPROGRAMDETAILCODE in ["2", "3", "4", "13", "14", "15"])'
        message: Detail code {SPECIALPROGRAMDETAILCODE} has been inactive since summer 2014.
        fix: Use a current detail code, or remove the row.
        examples:
          passes: [{ SPECIALPROGRAMDETAILCODE: 12 }]
          fails: [{ SPECIALPROGRAMDETAILCODE: 13 }]
