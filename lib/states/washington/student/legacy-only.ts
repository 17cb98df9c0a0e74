import { edit } from "@/lib/engine/rules/define";
import type { Edit } from "@/lib/engine/rules/model";
import { isOnPeopleSoft } from "../colleges";

const LEGACY_ONLY = [
  "CREDIT_LEVEL",
  "CUM_CLVL_CR_EARNED",
  "CUM_CREDITS_EARNED",
  "CUM_HOURS_EARNED",
  "FEE_PAY",
  "GPA",
  "GPA_CLVL",
  "GPA_CUM",
  "GPA_QTR_CR",
  "GPA_QTR_HR",
  "HI_SCHL_COUNTY",
  "PLAN_ATTND",
  "PLAN_WORK",
  "PURP_ATTND",
  "TIME_LOC_IND",
  "TIME_LOC_PRI",
  "TRANSFER_READY",
] as const;

export const legacyOnlyColumns: Edit = edit({
  id: "STUDENT-legacy-only-columns",
  kind: "integrity",
  severity: "warning",
  elements: LEGACY_ONLY,
  rule: "Columns that PeopleSoft does not fill should be blank from a college's go-live quarter.",
  fix: "Leave these columns out, and check that the export is not reading old legacy data.",
  fails: (row, context) => LEGACY_ONLY.some((id) => row[id] !== "") && isOnPeopleSoft(context),
  message: (row) =>
    `The college is on PeopleSoft, which does not fill ${LEGACY_ONLY.filter((id) => row[id]).join(", ")}.`,
});
