# From two data dictionaries of the Washington State Board for Community and Technical Colleges, STUDENT 3.4 and
# WABERS 1.1, licensed under CC BY 4.0. The descriptions and messages are Termgate's own.
name: Washington
state: WA

include:
  - general.yaml
  - columns.yaml
  - colleges.yaml
  # STUDENT's columns are derived in this order, so a topic may read what an earlier one filled in.
  - student/identity.yaml
  - student/age.yaml
  - student/background.yaml
  - student/citizenship.yaml
  - student/race.yaml
  - student/residence.yaml
  - student/schooling.yaml
  - student/credits.yaml
  - student/funding.yaml
  - student/classes.yaml
  - student/program.yaml
  - student/work.yaml
  - student/veterans.yaml
  - student/legacy-only.yaml
  - wabers/columns.yaml
  - wabers/templates.yaml
  - wabers/students/columns.yaml
  - wabers/students/intake.yaml
  - wabers/students/reportability.yaml
  - wabers/students/gains.yaml
  - wabers/students/quarters.yaml
  - wabers/barriers.yaml
  - wabers/entry-status.yaml
  - wabers/courses.yaml
  - wabers/course-enrollments.yaml
  - wabers/hours.yaml
  - wabers/testing.yaml
  - wabers/exceptions.yaml
  - wabers/graduation-plans.yaml
  - wabers/high-school-credits.yaml
  - wabers/special-programs.yaml
  - wabers/special-programs-detail.yaml
  - wabers/personnel.yaml
  - wabers/lookups.yaml

collections:
  wa-student:
    name: Washington STUDENT table
    description: One row for each student that a college enrolled in the quarter.
    records: [STUDENT]
    requiredFiles: [STUDENT]
    exampleTerm: C672
  wa-wabers:
    name: Washington WABERS+
    description: "The quarter's snapshot of adult basic education: students, hours, tests and gains, for the year so far."
    records:
      [
        tblStudent,
        tblBarriers,
        tblEntryStatus,
        tblCourses,
        tblCourseEnrollments,
        tblHours,
        tblTesting,
        tblExceptions,
        tblStudentHSGradPlan,
        tblStudentHSCredits,
        tblSpecialPrograms,
        tblSpecialProgramsDetail,
        tblPersonnel,
        tlkpAgeGroupings,
        tlkpEntryStatus,
        tlkpEthnicity,
        tlkpExclusions,
        tlkpGradPlanName,
        tlkpGradRequirements,
        tlkpHSCreditSubjects,
        tlkpLevelOfSchooling,
        tlkpMajorProgram,
        tlkpMigrantCodes,
        tlkpOrganization,
        tlkpProgramLevel,
        tlkpRural,
        tlkpSpecialPrograms,
        tlkpSpecialProgramsDetail,
        tlkpTypeOfSchooling,
      ]
    requiredFiles: [tblStudent]
    exampleTerm: C672
