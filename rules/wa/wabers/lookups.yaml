# The state does not publish the contents of these tables: an admin loads them, or they come with an upload.
define:
  codeAndName(code, name): '[code, name].filter(text, text != "").join(": ")'

records:
  tlkpAgeGroupings:
    about: lookup
    name: Age group lookup table
    description: The eligible ages, and the group that each is reported in.
    key: [AGE]
    label: "{codeAndName(AGE, AGEGROUPING)}"
    elements:
      AGE:
        like: [longInteger, category3]
        name: age
        description: Age on the last day of the academic year.
        required: true
      AGEGROUPING:
        like: [words, category3]
        name: age group
        description: The age group, in words.
        width: 12
        example: Sample
      SNAPSHOT_YRQ: {}

  tlkpEntryStatus:
    about: lookup
    name: Entry status lookup table
    description: The employment statuses that a student can report at intake.
    key: [ENTRYSTATUSCODE]
    label: "{codeAndName(ENTRYSTATUSCODE, ENTRYSTATUSDESC)}"
    elements:
      ENTRYSTATUSCODE:
        like: [longInteger, category2]
        name: employment status
        description: The code of the employment status.
        required: true
      ENTRYSTATUSDESC:
        like: [words, category2]
        name: employment status
        description: The employment status, in words.
        width: 50
        example: Sample
      SNAPSHOT_YRQ: {}

  tlkpEthnicity:
    about: lookup
    name: Ethnicity lookup table
    description: The races and ethnic origins used in reports.
    key: [ETHNICITY]
    label: "{codeAndName(ETHNICITY, ETHNICITYNAME)}"
    elements:
      ETHNICITY:
        like: [longInteger, category3]
        name: ethnicity
        description: The code of the ethnicity.
        required: true
      ETHNICITYNAME:
        like: [words, category3]
        name: ethnicity
        description: The ethnicity, in words.
        width: 25
        example: Sample
      SNAPSHOT_YRQ: {}

  tlkpExclusions:
    about: lookup
    name: Exclusion lookup table
    description: The reasons for leaving a student out of federal reports.
    key: []
    requiredColumns: [EXCLUSION_ID]
    label: "{codeAndName(EXCLUSION_ID, EXCLUSION_DESC)}"
    elements:
      EXCLUSION_ID:
        like: [longInteger, category2]
        name: exclusion
        description: The code of the exclusion.
      EXCLUSION_DESC:
        like: [words, category2]
        name: exclusion
        description: The exclusion, in words.
        width: 50
        example: Sample
      SNAPSHOT_YRQ: {}

  tlkpGradPlanName:
    about: lookup
    name: Graduation plan lookup table
    description: The graduation plans of the high school credit option.
    key: [GradPlanID]
    label: "{codeAndName(GradPlanID, GradPlanName)}"
    elements:
      GradPlanID:
        like: [longInteger, category2]
        name: graduation plan
        description: The code of the graduation plan.
        required: true
      GradPlanName:
        like: [words, category2]
        name: graduation plan
        description: The graduation plan, in words.
        width: 50
        example: Sample
      GradCredits:
        like: [longInteger, category2]
        name: credits to graduate
        description: The credits that the plan requires in all.
      SNAPSHOT_YRQ: {}

  tlkpGradRequirements:
    about: lookup
    name: Graduation requirement lookup table
    description: The credits that each graduation plan requires in each subject.
    key: [Id]
    label: "{Id}: {SubjectName}"
    elements:
      Id:
        like: [longInteger, category2]
        name: requirement
        description: The code of the requirement.
        required: true
      GradPlanID:
        like: [longInteger, category2]
        name: graduation plan
        description: The code of the graduation plan.
      SubjectName:
        like: [words, category2]
        name: subject
        description: The subject, in words.
        width: 50
        example: Sample
      RequiredCredits:
        like: [decimal5_2, category2]
        name: credits required
        description: The credits that the plan requires in the subject.
      SortOrder:
        like: [longInteger, category2]
        name: sort order
        description: The row's place in reports.
      MasterSubject:
        like: [longInteger, category2]
        name: broader subject
        description: The code of the broader subject.
      SNAPSHOT_YRQ: {}
    links:
      tlkpGradPlanName: { to: tlkpGradPlanName, on: [GradPlanID] }
      tlkpHSCreditSubjects: { to: tlkpHSCreditSubjects, on: [[MasterSubject, SubjectID]] }
    edits:
      tlkpGradRequirements-GradPlanID-known:
        like: inLookupTable
        with: { column: GradPlanID, table: tlkpGradPlanName, listed: GradPlanID }
        exists: tlkpGradPlanName
      tlkpGradRequirements-MasterSubject-known:
        like: inLookupTable
        with: { column: MasterSubject, table: tlkpHSCreditSubjects, listed: SubjectID }
        exists: tlkpHSCreditSubjects

  tlkpHSCreditSubjects:
    about: lookup
    name: High school subject lookup table
    description: The subjects that high school credits apply to.
    key: [SubjectID]
    label: "{codeAndName(SubjectID, SubjectName)}"
    elements:
      SubjectID:
        like: [longInteger, category2]
        name: subject
        description: The code of the subject.
        required: true
      SubjectName:
        like: [words, category2]
        name: subject
        description: The subject, in words.
        width: 50
        example: Sample
      SNAPSHOT_YRQ: {}

  tlkpLevelOfSchooling:
    about: lookup
    name: Level of schooling lookup table
    description: The highest levels of schooling that a student can report.
    key: [LEVELOFSCHOOLINGCODE]
    label: "{codeAndName(LEVELOFSCHOOLINGCODE, LEVELOFSCHOOLINGNAME)}"
    elements:
      LEVELOFSCHOOLINGCODE:
        like: [longInteger, category2]
        name: level of schooling
        description: The code of the level of schooling.
        required: true
      LEVELOFSCHOOLINGNAME:
        like: [words, category2]
        name: level of schooling
        description: The level of schooling, in words.
        width: 50
        example: Sample
      SORTORDER:
        like: [longInteger, category2]
        name: sort order
        description: The row's place in reports.
      SNAPSHOT_YRQ: {}

  tlkpMajorProgram:
    about: lookup
    name: Major program lookup table
    description: The parts of adult basic education.
    key: [MAJORPROGRAMCODE]
    label: "{codeAndName(MAJORPROGRAMCODE, MAJORPROGRAMDESC)}"
    elements:
      MAJORPROGRAMCODE:
        like: [longInteger, category2]
        name: major program
        description: The code of the major program.
        required: true
      MAJORPROGRAMDESC:
        like: [words, category2]
        name: major program
        description: The major program, in words.
        width: 5
        example: Sampl
      SNAPSHOT_YRQ: {}

  tlkpMigrantCodes:
    about: lookup
    name: Migrant lookup table
    description: The kinds of migrant that a student can report being.
    key: [MigrantID]
    label: "{codeAndName(MigrantID, MigrantDesc)}"
    elements:
      MigrantID:
        like: [longInteger, category2]
        name: kind of migrant
        description: The code of the kind of migrant.
        required: true
      MigrantDesc:
        like: [words, category2]
        name: kind of migrant
        description: The kind of migrant, in words.
        width: 0
        picture: Memo
        example: Sample
      MigrantDisplay:
        like: [words, category2]
        name: short name
        description: The short name, in words.
        width: 25
        example: Sample
      SNAPSHOT_YRQ: {}

  tlkpOrganization:
    about: lookup
    name: Provider lookup table
    description: The colleges and other organizations that provide adult basic education.
    key: [ORGCODE]
    label: "{codeAndName(ORGCODE, ORGNAME)}"
    elements:
      ORGCODE: { required: true }
      ORGNAME:
        like: [words, category2]
        name: provider's name
        description: The provider's name, in words.
        width: 50
        example: Sample
      CORRECTIONALFACILITY:
        like: [bit, category2]
        name: correctional facility
        description: The provider is a correctional facility.
      OTHERINSTITUTION:
        like: [bit, category2]
        name: other institution
        description: The provider is not a college, community organization or correctional facility.
      SNAPSHOT_YRQ: {}

  tlkpProgramLevel:
    about: lookup
    name: Program level lookup table
    description: The federal program levels, with the ranking that entry levels and gains are worked out from.
    key: [PROGRAMLEVELCODE]
    label: "{codeAndName(PROGRAMLEVELCODE, PROGRAMLEVELDESCSHORT)}"
    elements:
      PROGRAMLEVELCODE:
        like: [longInteger, category2]
        name: program level
        description: The code of the program level.
        required: true
      PROGRAMLEVELDESCSHORT:
        like: [words, category2]
        name: short name
        description: The level's short name, such as ABE 2 or EXIT ESL.
        width: 50
        example: ABE 2
      PROGRAMLEVELDESCLONG:
        like: [words, category2]
        name: federal name
        description: The federal name, in words.
        width: 50
        example: Sample
      RANKING:
        like: [byte, category2]
        name: rank
        description: The level's rank. A gain is a move to a higher one.
      MAJORPROGRAMCODE:
        like: [longInteger, category2]
        name: major program
        description: The code of the major program.
      CIP:
        like: [code, category2]
        name: CIP code
        description: The federal classification of classes at this level.
        width: 6
        pattern: \d{6}
        expected: 6 digits
        example: 320201
      ROWORDER:
        like: [byte, category2]
        name: sort order
        description: The row's place in reports.
      SNAPSHOT_YRQ: {}
    links:
      tlkpMajorProgram: { to: tlkpMajorProgram, on: [MAJORPROGRAMCODE] }
    edits:
      tlkpProgramLevel-MAJORPROGRAMCODE-known:
        like: inLookupTable
        with: { column: MAJORPROGRAMCODE, table: tlkpMajorProgram, listed: MAJORPROGRAMCODE }
        exists: tlkpMajorProgram

  tlkpRural:
    about: lookup
    name: Rural ZIP code lookup table
    description: The ZIP codes that count as rural.
    key: [ZIPCODE]
    label: "{codeAndName(ZIPCODE, ZIPCODENAME)}"
    elements:
      ZIPCODE:
        like: [zipCode, category2]
        name: ZIP code
        description: A rural ZIP code.
        required: true
      ZIPCODENAME:
        like: [words, category2]
        name: town
        description: The town, in words.
        width: 50
        example: Sample
      SNAPSHOT_YRQ: {}

  tlkpSpecialPrograms:
    about: lookup
    name: Special program lookup table
    description: The special programs and funding sources that can serve a student.
    aliases: [tlkpSpecialProgram]
    key: [SPECIALPROGRAMCODE]
    label: "{codeAndName(SPECIALPROGRAMCODE, SPECIALPROGRAMDESC)}"
    elements:
      SPECIALPROGRAMCODE:
        like: [longInteger, category2]
        name: special program
        description: The code of the special program.
        required: true
      SPECIALPROGRAMDESC:
        like: [words, category2]
        name: special program
        description: The special program, in words.
        width: 50
        example: Sample
      ACTIVE:
        like: [bit, category2]
        name: active flag
        description: The program is in use.
      SNAPSHOT_YRQ: {}

  tlkpSpecialProgramsDetail:
    about: lookup
    name: Special program detail lookup table
    description: The details that can be recorded under each special program.
    key: [SPECIALPROGRAMDETAILCODE]
    label: "{codeAndName(SPECIALPROGRAMDETAILCODE, SPECIALPROGRAMDETAILDESC)}"
    elements:
      SPECIALPROGRAMDETAILCODE:
        like: [longInteger, category2]
        name: detail
        description: The code of the detail.
        required: true
      SPECIALPROGRAMDETAILDESC:
        like: [words, category2]
        name: detail
        description: The detail, in words.
        width: 50
        example: Sample
      SPECIALPROGRAMCODE:
        like: [longInteger, category2]
        name: special program
        description: The code of the special program.
      SNAPSHOT_YRQ: {}
    links:
      tlkpSpecialPrograms: { to: tlkpSpecialPrograms, on: [SPECIALPROGRAMCODE] }
    edits:
      tlkpSpecialProgramsDetail-SPECIALPROGRAMCODE-known:
        like: inLookupTable
        with: { column: SPECIALPROGRAMCODE, table: tlkpSpecialPrograms, listed: SPECIALPROGRAMCODE }
        exists: tlkpSpecialPrograms

  tlkpTypeOfSchooling:
    about: lookup
    name: Type of schooling lookup table
    description: The types of school that a student can report having attended.
    key: [TYPE_OF_SCHOOLING_CODE]
    label: "{codeAndName(TYPE_OF_SCHOOLING_CODE, TYPE_OF_SCHOOLING_NAME)}"
    elements:
      TYPE_OF_SCHOOLING_CODE:
        like: [byte, category2]
        name: type of schooling
        description: The code of the type of schooling.
        required: true
      TYPE_OF_SCHOOLING_NAME:
        like: [words, category2]
        name: type of schooling
        description: The type of schooling, in words.
        width: 50
        example: Sample
      SORTORDER:
        like: [longInteger, category2]
        name: sort order
        description: The row's place in reports.
      SNAPSHOT_YRQ: {}
