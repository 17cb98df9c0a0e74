define:
  legacyColumnsFilled: >-
    named(CREDIT_LEVEL != "", "CREDIT_LEVEL")
    + named(CUM_CLVL_CR_EARNED != "", "CUM_CLVL_CR_EARNED")
    + named(CUM_CREDITS_EARNED != "", "CUM_CREDITS_EARNED")
    + named(CUM_HOURS_EARNED != "", "CUM_HOURS_EARNED")
    + named(FEE_PAY != "", "FEE_PAY")
    + named(GPA != "", "GPA")
    + named(GPA_CLVL != "", "GPA_CLVL")
    + named(GPA_CUM != "", "GPA_CUM")
    + named(GPA_QTR_CR != "", "GPA_QTR_CR")
    + named(GPA_QTR_HR != "", "GPA_QTR_HR")
    + named(HI_SCHL_COUNTY != "", "HI_SCHL_COUNTY")
    + named(PLAN_ATTND != "", "PLAN_ATTND")
    + named(PLAN_WORK != "", "PLAN_WORK")
    + named(PURP_ATTND != "", "PURP_ATTND")
    + named(TIME_LOC_IND != "", "TIME_LOC_IND")
    + named(TIME_LOC_PRI != "", "TIME_LOC_PRI")
    + named(TRANSFER_READY != "", "TRANSFER_READY")

records:
  STUDENT:
    edits:
      STUDENT-legacy-only-columns:
        rule: Columns that PeopleSoft does not fill should be blank from a college's go-live quarter.
        source: STUDENT 3.4, each column's PeopleSoft source
        severity: warning
        when: onPeopleSoft
        require: size(legacyColumnsFilled) == 0
        message: The college is on PeopleSoft, which does not fill {legacyColumnsFilled.join(", ")}.
        fix: Leave these columns out, and check that the export is not reading old legacy data.
        examples:
          passes: [{ GPA: 3.5, term: C121 }]
          fails: [{ GPA: 3.5, term: C122 }]
