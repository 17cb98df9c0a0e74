records:
  tblEntryStatus:
    about: [student, withYear]
    name: Entry status
    description: Each employment status that a student reported on entering a period of participation.
    key: [SID, ORGCODE, ENTRYSTATUSCODE, Period]
    label: "{studentLabel}, entry status {ENTRYSTATUSCODE}"

    elements:
      SID: { required: true }
      ORGCODE: { required: true }
      ENTRYSTATUSCODE:
        like: [longInteger, category2]
        name: employment status
        description: The employment status, as a code from tlkpEntryStatus.
        required: true
        coverage: The code is checked only when tlkpEntryStatus is loaded or comes with the upload.
      YEAR: {}
      EMPLID: {}
      Period: { required: true }
      SNAPSHOT_YRQ: {}

    links:
      tlkpEntryStatus: { to: tlkpEntryStatus, on: [ENTRYSTATUSCODE] }

    edits:
      tblEntryStatus-ENTRYSTATUSCODE-known:
        like: inLookupTable
        with: { column: ENTRYSTATUSCODE, table: tlkpEntryStatus, listed: ENTRYSTATUSCODE }
        exists: tlkpEntryStatus
