define:
  # Appendix C, as far as the plan alone decides. Blank for any other plan, and in legacy records.
  PLAN_INTENTS: { HSD: D, HSE: D, ESL: D, ABE: D, RENDTAA: F, NASJU: J, NASOT: L, CED: W }
  planIntent: >-
    PROGRAM_CODE == "" || !onPeopleSoft ? ""
    : PROGRAM_CODE in PLAN_INTENTS ? PLAN_INTENTS[PROGRAM_CODE]
    : PROGRAM_CODE.endsWith("PRQ") ? "G"
    : PROGRAM_CODE.endsWith("PC") ? "L"
    : PROGRAM_CODE.startsWith("UNDEC") ? "Y" : ""
  columnsAgainstPlan: >-
    named(!(DEGREE_SEEK in ["", yesOrNo(planIntent in DEGREE_INTENTS)]), "DEGREE_SEEK " + DEGREE_SEEK)
    + named(!(AWARD_SEEK in ["", yesOrNo(planIntent in AWARD_INTENTS)]), "AWARD_SEEK " + AWARD_SEEK)
    + named(!(KIND_OF_STUDENT in [""] + peopleSoftKinds(planIntent)), "KIND_OF_STUDENT " + KIND_OF_STUDENT)
    + named(WORKER_RETRAINING == "Y" && retrainingProgramOf(planIntent) == "unmet", "WORKER_RETRAINING Y")

  DEGREE_INTENTS: [A, B, F, G, I, M]
  AWARD_INTENTS: [A, B, F, G, H, I, M]
  legacySeeksDegree: >-
    INTENT == "I"
    || (INTENT == "A" && PLAN_ATTND == "15")
    || (INTENT in ["B", "F", "G", "M"] && PLAN_ATTND in ["13", "14", "15"])

  # legacyKinds and peopleSoftKinds list the kinds of student that the row allows, the likeliest first.
  statesNoPurpose: PURP_ATTND in ["", "90", "99", "XX"]
  legacyTransfer: PURP_ATTND == "12" || (statesNoPurpose && INTENT == "B")
  legacyWorkforce: >-
    PURP_ATTND in ["11", "14"]
    || (statesNoPurpose && INTENT in ["F", "G", "H", "J"])
    || INTENT == "M"
    || (INTENT == "I" && since("B231"))
  # Before summer 1999, basic skills came from a column that this table does not have.
  legacyKinds: >-
    INTENT + PURP_ATTND + INSTIT_CATEGORY_INDICATOR == "" ? []
    : legacyTransfer ? (legacyWorkforce ? ["T", "W"] : ["T"])
    : legacyWorkforce ? ["W"]
    : PURP_ATTND == "13" && since("A233") ? ["B"]
    : INSTIT_CATEGORY_INDICATOR == "" || !since("9901") ? ["Z", "B"]
    : INSTIT_CATEGORY_INDICATOR.matches("^0.01.$") ? ["B"]
    : ["Z"]

  # An undeclared plan has the intent Y, and its academic program, which this table lacks, can make it T or W.
  mayBeUndeclared(intent): intent in ["", "Y"] || PROGRAM_CODE.startsWith("UNDEC")
  basicSkillsToo: 'EXCL_BS == "Y" ? ["B"] : []'
  peopleSoftKinds(intent): >-
    intent + EXCL_BS == "" ? []
    : intent == "B" ? ["T"] + basicSkillsToo
    : intent in ["F", "G", "H", "I", "J"] ? ["W"] + basicSkillsToo
    : (EXCL_BS == "Y" ? ["B"] : EXCL_BS == "N" ? ["Z"] : ["Z", "B"]) + (mayBeUndeclared(intent) ? ["T", "W"] : [])

records:
  STUDENT:
    elements:
      INTENT:
        like: [letterCode, category3]
        name: intent
        description: Why the student enrolled, as the college codes it or as it follows from the PeopleSoft plan.
        width: 2
        coverage: At a PeopleSoft college it is compared with the plans that Appendix C names. Degrees, programs and a student's other plans are not in this table.
        codes:
          A: Academic Non-Transfer Degree Program
          B: Academic Transfer Program
          D: Basic Education for Adults
          E: { label: Developmental, until: B671 }
          F: Professional/Technical Program
          G: Professional/Technical Program Applicant
          H: Apprenticeship Program
          I: { label: Applied Baccalaureate Program, from: A781 }
          J: Upgrading Job Skills Courses
          K: { label: Vocational Home and Family Life, until: B671 }
          L: Non-Award Seeking Student
          M: Multiple Programs
          W: Exclusive Continuing Education
          X: { label: Undecided, until: B671 }
          Y: None of the Above
          Z: { label: Not reported, until: B671 }
      PROGRAM_CODE:
        like: [outsideCode, category2]
        name: program code
        description: The student's first plan code in PeopleSoft, or the legacy educational program code.
        width: 10
        example: LASDTAA
      PROGRAM_CIP:
        like: category2
        name: program CIP code
        description: The federal classification of the student's major, without its point. 000000 when there is none.
        width: 6
        pattern: \d{6}
        normalize: 'asCode(value).matches("^(0+|[0-9]{5})$") ? padStart(asCode(value), 6, "0") : asCode(value)'
        expected: 6 digits
        coverage: "Only the form is checked: the list of CIP codes is not in the dictionary."
        example: 240101
      PURP_ATTND:
        like: [code, category3]
        name: purpose for attending
        description: The student's own answer on why they attend.
        note: "99 and XX pass: the dictionary leaves them out of its list, but names them."
        codes:
          11: Courses related to current or future work
          12: Transfer to a four-year college
          13: High school diploma or GED certificate
          14: Explore career direction
          15: Personal enrichment
          90: Other
          99: No response
          XX: Not required
      PLAN_ATTND:
        like: [code, category3]
        name: planned length of attendance
        description: The student's own answer on how long they plan to attend.
        note: "99 and XX pass: the dictionary leaves them out of its list, but names them."
        codes:
          11: One quarter
          12: Two quarters
          13: One year
          14: Up to two years, no degree planned
          15: Long enough to complete a degree
          16: I don't know
          90: Other
          99: No response
          XX: Not required
      PLAN_WORK:
        like: [outsideCode, category3]
        name: training related to work
        description: For the college's own use.
        width: 2
        example: 11
      DEGREE_SEEK:
        like: [yesNo, category3]
        name: degree-seeking flag
        description: The student seeks a degree or certificate, as IPEDS counts it.
      AWARD_SEEK:
        like: [yesNo, category3]
        name: award-seeking flag
        description: The student seeks a degree or certificate, going by intent alone.
      KIND_OF_STUDENT:
        like: [code, category3]
        name: kind of student
        description: The student's purpose, in four kinds.
        codes: { B: Basic Skills, T: Transfer, W: Workforce Training, Z: Other }
      TRANSFER_READY:
        like: [code, category3, fromClasses]
        name: transfer-ready flag
        description: Set in the first quarter in which a transfer student is prepared to transfer.
        codes: { Y: Prepared to transfer }

    derivations:
      INTENT:
        rule: "At a PeopleSoft college, INTENT should follow the plan in PROGRAM_CODE: D for HSD, HSE, ESL and ABE; G for one ending in PRQ; F for RENDTAA; J for NASJU; L for NASOT or one ending in PC; W for CED; Y for one starting with UNDEC."
        source: STUDENT 3.4, Appendix C
        note: A warning, since a student may have further plans. D, H and W always stand, since classes, a student group or the career can give them.
        severity: warning
        when: '!(INTENT in ["", "D", "H", "W"]) && planIntent != ""'
        value: planIntent
        examples:
          passes:
            - { PROGRAM_CODE: DENPRQ, INTENT: G }
            - { PROGRAM_CODE: NASOT, INTENT: H }
            - { PROGRAM_CODE: NASOT, INTENT: B, term: C121 }
          fails:
            [{ PROGRAM_CODE: NURPC, INTENT: G }, { PROGRAM_CODE: UNDECAC, INTENT: B }, { PROGRAM_CODE: ESL, INTENT: L }]
      INTENT-from-plan:
        element: INTENT
        rule: At a PeopleSoft college, a blank INTENT follows the plan, unless a reported column needs another intent. With any other plan it stays blank.
        source: STUDENT 3.4, Appendix C
        severity: none
        when: INTENT == "" && planIntent != "" && size(columnsAgainstPlan) == 0
        value: planIntent
      INTENT-legacy:
        element: INTENT
        rule: In legacy records, a blank INTENT becomes Y, unless the row reports a value that was derived from some other intent.
        source: STUDENT 3.4, INTENT
        severity: none
        when: '!onPeopleSoft && DEGREE_SEEK + AWARD_SEEK + KIND_OF_STUDENT + WORKER_RETRAINING == ""'
        value: '"Y"'
      PROGRAM_CIP:
        rule: A blank PROGRAM_CIP becomes 000000.
        source: STUDENT 3.4, PROGRAM_CIP
        severity: none
        value: '"000000"'
      DEGREE_SEEK:
        rule: DEGREE_SEEK is Y for intents A, B, F, G, I and M. In legacy records, A also needs PLAN_ATTND 15, and B, F, G and M need 13, 14 or 15.
        source: STUDENT 3.4, DEGREE_SEEK
        when: INTENT != ""
        value: "yesOrNo(onPeopleSoft ? INTENT in DEGREE_INTENTS : legacySeeksDegree)"
        examples:
          passes: [{ INTENT: H, DEGREE_SEEK: N }]
          fails: [{ INTENT: H, DEGREE_SEEK: Y }]
      AWARD_SEEK:
        rule: AWARD_SEEK is Y for intents A, B, F, G, H, I and M, and N for the others.
        source: STUDENT 3.4, AWARD_SEEK
        when: INTENT != ""
        value: yesOrNo(INTENT in AWARD_INTENTS)
        examples:
          passes: [{ INTENT: H, AWARD_SEEK: Y }]
          fails: [{ INTENT: H, AWARD_SEEK: N }]
      KIND_OF_STUDENT:
        rule: At a PeopleSoft college, KIND_OF_STUDENT is T for intent B, W for intents F to J, B when EXCL_BS is Y, and otherwise Z. In legacy records PURP_ATTND decides first.
        source: STUDENT 3.4, KIND_OF_STUDENT
        note: A blank stays blank while EXCL_BS, or an undeclared plan's program, could change it. A transfer or workforce intent comes before basic skills, though B then passes too.
        value: >-
          !onPeopleSoft ? oneOf(KIND_OF_STUDENT, legacyKinds)
          : INTENT in ["B", "F", "G", "H", "I", "J"] ? settle(KIND_OF_STUDENT, peopleSoftKinds(INTENT))
          : oneOf(KIND_OF_STUDENT, peopleSoftKinds(INTENT))
        reads: [INTENT, PURP_ATTND, INSTIT_CATEGORY_INDICATOR, EXCL_BS, PROGRAM_CODE]
        examples:
          passes: [{ INTENT: F, KIND_OF_STUDENT: W }]
          fails: [{ INTENT: F, KIND_OF_STUDENT: T }]

    edits:
      STUDENT-intent-peoplesoft-only:
        rule: Intent W is used only from a college's PeopleSoft go-live quarter.
        source: STUDENT 3.4, Appendix B
        when: INTENT == "W"
        require: onPeopleSoft
        message: The intent is W, but the college was not yet on PeopleSoft in this quarter.
        fix: Use the legacy intent that fits the student, such as L.
        examples:
          passes: [{ INTENT: W, term: C122 }]
          fails: [{ INTENT: W, term: C121 }]
      STUDENT-transfer-ready-kind:
        rule: Only a transfer student should be marked transfer ready.
        source: STUDENT 3.4, TRANSFER_READY
        severity: warning
        when: TRANSFER_READY == "Y"
        require: KIND_OF_STUDENT in ["", "T"]
        message: The student is marked transfer ready, but KIND_OF_STUDENT is {KIND_OF_STUDENT}, not T.
        fix: Clear TRANSFER_READY, or correct the student's intent or purpose.
        elements: [TRANSFER_READY, KIND_OF_STUDENT]
        examples:
          passes: [{ TRANSFER_READY: Y, PURP_ATTND: 12, term: C121 }]
          fails: [{ TRANSFER_READY: Y, PURP_ATTND: 11, term: C121 }]
      STUDENT-columns-fit-plan:
        rule: Where INTENT is blank, the columns that follow from it should fit the intent of the student's plan.
        source: STUDENT 3.4, Appendix C
        note: A warning, since a student may have further plans. INTENT then stays blank.
        severity: warning
        when: INTENT == "" && planIntent != ""
        require: size(columnsAgainstPlan) == 0
        message: Plan {PROGRAM_CODE} gives the intent {planIntent}, which does not fit {columnsAgainstPlan.join(" or ")}.
        fix: Report the student's INTENT, or leave the columns named blank for Termgate to fill in.
        examples:
          passes: [{ PROGRAM_CODE: DENPRQ, DEGREE_SEEK: Y, KIND_OF_STUDENT: W }]
          fails:
            - { PROGRAM_CODE: NASJU, DEGREE_SEEK: Y }
            - { PROGRAM_CODE: DENPRQ, KIND_OF_STUDENT: T }
            - { PROGRAM_CODE: NASOT, WORKER_RETRAINING: Y, INSTIT_CATEGORY_INDICATOR: 10000 }
      STUDENT-PROGRAM_CODE-form: { like: couldBeCode, with: { column: PROGRAM_CODE, where: STUDENT 3.4 } }
      STUDENT-PLAN_WORK-form: { like: couldBeCode, with: { column: PLAN_WORK, where: STUDENT 3.4 } }
