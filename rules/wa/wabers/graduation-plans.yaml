# The dictionary's key also has EMPLID, but students from outside PeopleSoft have none, and SID already implies it.
records:
  tblStudentHSGradPlan:
    about: [student, withYear]
    name: High school graduation plans
    description: The graduation plan of each student in the high school credit option.
    key: [SID, ORGCODE, Period]

    elements:
      SID: { required: true }
      EMPLID: {}
      ORGCODE: { required: true }
      YEAR: {}
      GradPlanID:
        like: [longInteger, category2]
        name: graduation plan
        description: The graduation plan, as a code from tlkpGradPlanName.
        coverage: The code is checked only when tlkpGradPlanName is loaded or comes with the upload.
      Period: { required: true }
      SNAPSHOT_YRQ: {}

    links:
      tlkpGradPlanName: { to: tlkpGradPlanName, on: [GradPlanID] }

    edits:
      tblStudentHSGradPlan-GradPlanID-known:
        like: inLookupTable
        with: { column: GradPlanID, table: tlkpGradPlanName, listed: GradPlanID }
        exists: tlkpGradPlanName
