# What a record type starts from, by its `about`. One with no `about` takes `default`.
templates:
  record:
    format: fixed
    office: student services
    collegeElement: GI01
    elements: { GI90: {}, GI01: {} }

  default:
    about: record
    term: { elements: [GI03] }
    elements: { GI03: {} }

  ofStudent:
    key: [SB00]
    person: [SB00]
    label: "{studentName}"
    elements: { SB00: {} }
    links:
      student: { to: SB, on: [SB00] }
    edits:
      $code-student-missing:
        rule: The student must have an SB record in this submission.
        source: Data Element Dictionary, SB reporting domain
        severity: error
        exists: student
        message: Student {SB00} has no SB record in this submission.
        fix: Add the student to the SB file, or correct the id so that it matches the one there.
        whenMostFail: The SB file looks older than the $code file, or the two use different kinds of student id.
        examples: { passes: [{}], fails: [{ SB: [{ SB00: D00009999 }] }], says: "*****0001" }

  student:
    about: [default, ofStudent]

  annualStudent:
    about: student
    history: { record: SB }
    after: [SI]
    edits:
      $code-student-missing:
        rule: The student must have an SB record in this submission or in any of the college's accepted terms.
        note: An id that the SI file gives as a student's new one passes, and the SI record is checked in its place.
        when: "!(SB00 in newIds)"
        orEarlier: true
        message: Student {SB00} has no SB record in this submission or in any of the college's accepted terms.

  employee:
    about: default
    office: human resources
    key: [EB00]
    person: [EB00]
    label: Employee {EB00}
    elements: { EB00: {} }
    links:
      employee: { to: EB, on: [EB00] }
    edits:
      $code-employee-missing:
        rule: The employee must be in the EB file.
        severity: error
        exists: employee
        message: Employee {EB00} is not in the EB file.
        fix: Add the employee to the EB file, or correct the id here.
        examples: { passes: [{}], fails: [{ EB: [{ EB00: E00000002 }] }] }

  course:
    about: default
    office: instruction
    key: [CB00, CB01]
    label: "{CB01}"
    elements: { CB00: {}, CB01: {} }
    links:
      course: { to: CB, on: [CB00], prefer: CB01 }
    edits:
      $code-course-missing: { like: courseMissing }

  section:
    about: default
    office: instruction
    key: [CB00, CB01, XB00]
    label: "{sectionName}"
    elements: { CB00: {}, CB01: {}, XB00: {} }
    links:
      section: { to: XB, on: [CB00, XB00], prefer: CB01 }
    edits:
      $code-section-missing: { like: sectionMissing }

  # A table that an admin loads. Its rows may repeat, as they do in the state's downloads.
  referenceTable:
    format: table
    reference: true
    office: instruction
    coverage: Only the columns that edits read are checked.
    key: []
