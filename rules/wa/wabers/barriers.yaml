records:
  tblBarriers:
    about: [student, withYear]
    name: Barriers to employment
    description: The barriers to employment that a student reported at intake, one row for each period of participation.
    key: [SID, ORGCODE, Period]

    elements:
      SID: { required: true }
      ORGCODE: { required: true }
      YEAR: {}
      BasicSkills:
        like: [bit, category3]
        name: low basic skills flag
        description: The student says that they are building the math or English skills needed for work and daily life.
      Cultural:
        like: [bit, category3]
        name: cultural barriers flag
        description: The student says that they may meet bias from employers over their beliefs or customs.
      Homemaker:
        like: [bit, category3]
        name: displaced homemaker flag
        description: The student says that they kept a home unpaid, have lost that support, and struggle to find enough work.
      EnglishLearner:
        like: [bit, category3]
        name: English learner flag
        description: The student says that they have limited English, which is not their first language or that of their home.
      ExOffender:
        like: [bit, category3]
        name: ex-offender flag
        description: The student says that they have been in the criminal justice system.
      ExhaustingTANF:
        like: [bit, category3]
        name: exhausting TANF flag
        description: The student says that they are within two years of the lifetime limit on TANF.
      FosterCare:
        like: [bit, category3]
        name: foster care flag
        description: The student says that they are in foster care or have aged out of it.
      Homeless:
        like: [bit, category3]
        name: homeless flag
        description: The student says that they have no fixed place to sleep, or have run away from home.
      Disability:
        like: [bit, category4]
        name: disability flag
        description: The student says that they have an impairment that limits a major life activity.
      LongTermUnemployed:
        like: [bit, category3]
        name: long-term unemployed flag
        description: The student says that they have been out of work for 27 weeks or more.
      LowIncome:
        like: [bit, category3]
        name: low income flag
        description: The student says that they have a low family income, or had income-based help in the last six months.
      SingleParent:
        like: [bit, category3]
        name: single parent flag
        description: The student says that they are raising a child under 18 alone, or are single and pregnant.
      MigrantID:
        like: [longInteger, category3]
        name: kind of migrant
        description: The kind of migrant, as a code from tlkpMigrantCodes.
        coverage: The code is checked only when tlkpMigrantCodes is loaded or comes with the upload.
      EMPLID: {}
      Period: { required: true }
      SNAPSHOT_YRQ: {}

    links:
      tlkpMigrantCodes: { to: tlkpMigrantCodes, on: [MigrantID] }

    edits:
      tblBarriers-MigrantID-known:
        like: inLookupTable
        with: { column: MigrantID, table: tlkpMigrantCodes, listed: MigrantID }
        when: MigrantID != "0"
        exists: tlkpMigrantCodes
