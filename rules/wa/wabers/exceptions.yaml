records:
  tblExceptions:
    about: studentEntry
    name: Post-test exceptions
    description: Requests to post-test a student who is leaving before reaching the hours usually needed.
    key: [ExceptionID]
    label: "{studentLabel}, exception {ExceptionID}"

    elements:
      ExceptionID:
        like: [longInteger, category2]
        name: exception id
        description: The number that WABERS+ gives the request.
        required: true
      RecYRQ:
        like: [yearAndQuarter, category2]
        name: quarter entered
        description: The year and quarter in which the request was made.
      ORGCODE: {}
      SID: {}
      EMPLID: {}
      ExceptionStatus:
        like: category2
        name: status
        description: Where the request stands.
        normalize: spelledAs(value, ["Approved", "Canceled", "Requested", "Unapproved"])
        codes:
          Approved: Reviewed and approved
          Canceled: Request canceled
          Requested: Not yet reviewed
          Unapproved: Reviewed and not approved
      PostHours:
        like: [decimal5_2, category2]
        name: hours toward the post-test
        description: The student's hours when the request was made.
      Period: {}
      SNAPSHOT_YRQ: {}
