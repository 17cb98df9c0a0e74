records:
  tblPersonnel:
    about: default
    name: Personnel
    description: One row for each provider, counting its basic skills staff by role, experience and certification.
    key: [ORGCODE]
    label: Personnel of {ORGCODE}

    elements:
      ORGCODE: { required: true }
      AdminPart:
        like: [longInteger, category2]
        name: part-time administrators and support staff
        description: The number of part-time administrators and support staff.
      AdminFull:
        like: [longInteger, category2]
        name: full-time administrators and support staff
        description: The number of full-time administrators and support staff.
      AdminUnpaid:
        like: [longInteger, category2]
        name: volunteer administrators and support staff
        description: The number of volunteer administrators and support staff.
      CounselorPart:
        like: [longInteger, category2]
        name: part-time counselors
        description: The number of part-time counselors.
      CounselorFull:
        like: [longInteger, category2]
        name: full-time counselors
        description: The number of full-time counselors.
      CounselorUnpaid:
        like: [longInteger, category2]
        name: volunteer counselors
        description: The number of volunteer counselors.
      ParaPart:
        like: [longInteger, category2]
        name: part-time paraprofessionals
        description: The number of part-time paraprofessionals.
      ParaFull:
        like: [longInteger, category2]
        name: full-time paraprofessionals
        description: The number of full-time paraprofessionals.
      ParaUnpaid:
        like: [longInteger, category2]
        name: volunteer paraprofessionals
        description: The number of volunteer paraprofessionals.
      TeacherPart:
        like: [longInteger, category2]
        name: part-time teachers
        description: The number of part-time teachers.
      TeacherFull:
        like: [longInteger, category2]
        name: full-time teachers
        description: The number of full-time teachers.
      TeacherUnpaid:
        like: [longInteger, category2]
        name: volunteer teachers
        description: The number of volunteer teachers.
      LessThanOnePart:
        like: [longInteger, category2]
        name: part-time teachers with under a year in adult education
        description: The number of part-time teachers with under a year in adult education.
      LessThanOneFull:
        like: [longInteger, category2]
        name: full-time teachers with under a year in adult education
        description: The number of full-time teachers with under a year in adult education.
      OneToTwoPart:
        like: [longInteger, category2]
        name: part-time teachers with one to two years in adult education
        description: The number of part-time teachers with one to two years in adult education.
      OneToTwoFull:
        like: [longInteger, category2]
        name: full-time teachers with one to two years in adult education
        description: The number of full-time teachers with one to two years in adult education.
      OverThreePart:
        like: [longInteger, category2]
        name: part-time teachers with over three years in adult education
        description: The number of part-time teachers with over three years in adult education.
      OverThreeFull:
        like: [longInteger, category2]
        name: full-time teachers with over three years in adult education
        description: The number of full-time teachers with over three years in adult education.
      CertNotReportedPart:
        like: [longInteger, category2]
        name: part-time teachers with no certification reported
        description: The number of part-time teachers with no certification reported.
      CertNotReportedFull:
        like: [longInteger, category2]
        name: full-time teachers with no certification reported
        description: The number of full-time teachers with no certification reported.
      CertAECPart:
        like: [longInteger, category2]
        name: part-time teachers certified in adult education
        description: The number of part-time teachers certified in adult education.
      CertAECFull:
        like: [longInteger, category2]
        name: full-time teachers certified in adult education
        description: The number of full-time teachers certified in adult education.
      CertK12Part:
        like: [longInteger, category2]
        name: part-time teachers certified for K-12
        description: The number of part-time teachers certified for K-12.
      CertK12Full:
        like: [longInteger, category2]
        name: full-time teachers certified for K-12
        description: The number of full-time teachers certified for K-12.
      CertSECPart:
        like: [longInteger, category2]
        name: part-time teachers certified in special education
        description: The number of part-time teachers certified in special education.
      CertSECFull:
        like: [longInteger, category2]
        name: full-time teachers certified in special education
        description: The number of full-time teachers certified in special education.
      CertTESOLPart:
        like: [longInteger, category2]
        name: part-time teachers certified in TESOL
        description: The number of part-time teachers certified in TESOL.
      CertTESOLFull:
        like: [longInteger, category2]
        name: full-time teachers certified in TESOL
        description: The number of full-time teachers certified in TESOL.
      SNAPSHOT_YRQ: {}

    links:
      tlkpOrganization: { to: tlkpOrganization, on: [ORGCODE] }

    edits:
      tblPersonnel-ORGCODE-known:
        like: inLookupTable
        with: { column: ORGCODE, table: tlkpOrganization, listed: ORGCODE }
        exists: tlkpOrganization
        examples:
          passes: [{ ORGCODE: "080", tlkpOrganization: [{}] }]
          fails: [{ ORGCODE: "080", tlkpOrganization: [{ ORGCODE: "090" }] }]
