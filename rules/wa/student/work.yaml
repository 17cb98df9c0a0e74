define:
  # The codes of students in both Worker Retraining and WorkFirst, and the WorkFirst codes that they become.
  DUAL_PROGRAM_CODES: { 50: 60, 54: 74, 56: 76, 57: 77, 59: 79 }
  WORKFIRST_CODES: [60, 74, 76, 77, 79]
  # The first quarter without each WorkFirst code that is no longer used.
  DISUSED_FROM: { 70: 9902, 71: 9902, 72: A231, 73: A231, 75: B013, 78: B013 }

  # Each condition of Worker Retraining is "met", "unmet", or "" when the row does not show it.
  retrainingStatus: >-
    WORK_ATTND.startsWith("8") || WORK_ATTND in DUAL_PROGRAM_CODES ? "met"
    : WORK_ATTND == "" || WORK_ATTND in WORKFIRST_CODES ? "" : "unmet"
  retrainingFunds: >-
    FUND_SOURCE_PRIORITY_CATEGORY == "1" ? "met"
    : FUND_SOURCE_PRIORITY_CATEGORY + FUND_SOURCE_INDICATOR == "" ? "" : "unmet"
  retrainingReportable: 'MIS_STAT == "1" ? "met" : MIS_STAT == "" ? "" : "unmet"'
  retrainingProgramOf(intent): >-
    intent in ["F", "G", "H", "J", "M", since("B671") ? "I" : "K"]
    || PROGRAM_CODE in ["RENDTAA", "RENPNAS"]
    || EXCL_BS == "Y" || INSTIT_CATEGORY_INDICATOR == "00010" ? "met"
    : intent == "" || INSTIT_CATEGORY_INDICATOR == "" ? "" : "unmet"
  retrainingProgram: retrainingProgramOf(INTENT)
  retraining: "[retrainingStatus, retrainingFunds, retrainingReportable, retrainingProgram]"

  sayColumn(name, cell): name + " is " + either(cell, "blank")
  # Each condition's title, outcome and evidence, for the message and the record's page.
  retrainingInWords: >-
    [["State funded", retrainingFunds, sayColumn("FUND_SOURCE_PRIORITY_CATEGORY", FUND_SOURCE_PRIORITY_CATEGORY) + "."],
    ["Reportable for state funding", retrainingReportable, sayColumn("MIS_STAT", MIS_STAT) + "."],
    ["A retraining work status", retrainingStatus, sayColumn("WORK_ATTND", WORK_ATTND) + "."],
    ["An eligible program", retrainingProgram,
    [sayColumn("INTENT", INTENT), sayColumn("PROGRAM_CODE", PROGRAM_CODE), sayColumn("EXCL_BS", EXCL_BS),
    sayColumn("INSTIT_CATEGORY_INDICATOR", INSTIT_CATEGORY_INDICATOR)].join(", ") + "."]]

records:
  STUDENT:
    explain: >-
      WORKER_RETRAINING == "Y" || WORK_ATTND.startsWith("8")
      ? explanation("Worker Retraining", "A student counts only when all four conditions are met.", retrainingInWords)
      : []

    elements:
      WORK_ATTND:
        like: [code, category3]
        name: work status
        description: The student's work while enrolled. The 80s are Worker Retraining; 60 and the 70s are WorkFirst.
        note: "89 is valid: the dictionary's history adds it, though its list does not."
        codes:
          11: Full-time homemaker
          12: Full-time employment
          13: Part-time off-campus
          14: Part-time on-campus
          15: Not employed, but seeking employment
          16: Not employed, not seeking employment
          50: Life Skills and Worker Retraining; becomes 60
          54: Customized Job Skills Training and Worker Retraining; becomes 74
          56: Vocational Education and Worker Retraining; becomes 76
          57: Job Skills Training and Worker Retraining; becomes 77
          59: Basic and Developmental Education and Worker Retraining; becomes 79
          60: { label: "WorkFirst, Life Skills", from: B013 }
          70: { label: "WorkFirst, on TANF (no longer used)", from: 9891 }
          71: { label: "WorkFirst, not on TANF (no longer used)", from: 9891 }
          72: { label: "WorkFirst, pre-employment on TANF (no longer used)", from: 9902 }
          73: { label: "WorkFirst, pre-employment not on TANF (no longer used)", from: 9902 }
          74: { label: "WorkFirst, Customized Job Skills Training", from: A231 }
          75: { label: "WorkFirst, Unemployed Low-Income Parent (no longer used)", from: A231 }
          76: { label: "WorkFirst, Vocational Education", from: A231 }
          77: { label: "WorkFirst, Job Skills Training", from: A231 }
          78: { label: "WorkFirst, Employed Low-Income (no longer used)", from: A231 }
          79: { label: "WorkFirst, Basic and Developmental Education", from: A231 }
          80: { label: Long-Tenured Dislocated Worker, from: 9342 }
          81: { label: Short-Tenured Dislocated Worker, from: 9342 }
          82: { label: "Receiving unemployment benefits, not dislocated", from: 9342 }
          83: { label: Displaced Homemaker, from: A011 }
          84: { label: Was Self-Employed, from: A011 }
          85: { label: Boeing Dislocated Worker, from: A121 }
          86: { label: Vulnerable Worker, from: A673 }
          87: { label: Disaster Impacted Worker, from: A783 }
          88: { label: Displaced Veteran, from: A891 }
          89: { label: Active Duty Military, from: B451 }
          90: Other
          99: No response
          XX: Not required
      WORKER_RETRAINING:
        like: [yesNo, category3]
        name: Worker Retraining flag
        description: The student counts in the State Board's Worker Retraining reports.
        coverage: Checked against the conditions that the row shows. Course CIP codes and program approvals are not in this table.

    derivations:
      # Before WORK_ATTND is converted, while a retraining code can still be told from a WorkFirst one.
      WORKER_RETRAINING:
        rule: A blank WORKER_RETRAINING becomes Y when the row shows every condition met, and N when it shows one unmet.
        source: STUDENT 3.4, WORKER_RETRAINING
        severity: none
        value: '"unmet" in retraining ? "N" : "" in retraining ? unknown() : "Y"'
      WORK_ATTND:
        rule: WORK_ATTND 50, 54, 56, 57 and 59 become 60, 74, 76, 77 and 79; 99 and XX become blank. At a PeopleSoft college, a blank takes the student's last value if that is from 11 to 16.
        source: STUDENT 3.4, WORK_ATTND
        converts: true
        value: >-
          WORK_ATTND in DUAL_PROGRAM_CODES ? DUAL_PROGRAM_CODES[WORK_ATTND]
          : WORK_ATTND in ["99", "XX"] ? ""
          : WORK_ATTND == "" && onPeopleSoft && WORKER_RETRAINING != "Y" && lastFound("WORK_ATTND").startsWith("1")
          ? lastFound("WORK_ATTND")
          : WORK_ATTND

    edits:
      STUDENT-worker-retraining-conditions:
        rule: A Worker Retraining student is state funded and reportable, has a retraining work status, and is in an eligible program.
        source: STUDENT 3.4, WORKER_RETRAINING
        note: Only a condition that the row shows to be unmet counts. A blank shows nothing, nor does EXCL_BS N, which leaves out high school completion. WorkFirst codes pass, since they may have been converted already.
        when: WORKER_RETRAINING == "Y"
        require: '!("unmet" in retraining)'
        message: >-
          WORKER_RETRAINING is Y, but not every condition is met.
          {retrainingInWords.filter(c, c[1] == "unmet").map(c, c[0] + ": " + c[2]).join(" ")}
        fix: Correct the column named, or report WORKER_RETRAINING as N.
        elements:
          [
            WORKER_RETRAINING,
            WORK_ATTND,
            FUND_SOURCE_PRIORITY_CATEGORY,
            FUND_SOURCE_INDICATOR,
            MIS_STAT,
            INTENT,
            PROGRAM_CODE,
            EXCL_BS,
            INSTIT_CATEGORY_INDICATOR,
          ]
        examples:
          passes:
            - { WORKER_RETRAINING: Y, WORK_ATTND: 80, MIS_STAT: 1, INTENT: F }
            - { WORKER_RETRAINING: Y, WORK_ATTND: 80, INTENT: L, EXCL_BS: N }
          fails:
            - { WORKER_RETRAINING: Y, WORK_ATTND: 80, MIS_STAT: 0, INTENT: F }
            - { WORKER_RETRAINING: Y, WORK_ATTND: 80, INTENT: L, INSTIT_CATEGORY_INDICATOR: 10010 }
      STUDENT-work-status-disused:
        rule: WorkFirst codes 70 to 73, 75 and 78 should no longer be used.
        source: STUDENT 3.4, WORK_ATTND
        note: A warning, because the dictionary still lists them as valid values.
        severity: warning
        when: WORK_ATTND in DISUSED_FROM
        require: "!since(DISUSED_FROM[WORK_ATTND])"
        message: Work status {WORK_ATTND} has not been used since {termName(DISUSED_FROM[WORK_ATTND])}.
        fix: "Use the current WorkFirst code: 60, 74, 76, 77 or 79."
        examples:
          passes: [{ WORK_ATTND: 75, term: B012 }]
          fails: [{ WORK_ATTND: 75, term: B013 }]
