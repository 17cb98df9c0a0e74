import type { Context, Row } from "@/lib/engine/rules/model";

export const RETRAINING_INPUTS = [
  "WORK_ATTND",
  "FUND_SOURCE_PRIORITY_CATEGORY",
  "FUND_SOURCE_INDICATOR",
  "MIS_STAT",
  "INTENT",
  "PROGRAM_CODE",
  "EXCL_BS",
  "INSTIT_CATEGORY_INDICATOR",
] as const;

type Inputs = Row<(typeof RETRAINING_INPUTS)[number]>;

export interface Condition {
  label: string;
  detail: string;
  /** Undefined when the row does not show it. */
  met?: boolean;
}

/** The codes of students in both Worker Retraining and WorkFirst, and the WorkFirst codes that they become. */
export const DUAL_PROGRAM_CODES: Readonly<Record<string, string>> = {
  50: "60",
  54: "74",
  56: "76",
  57: "77",
  59: "79",
};
const NURSING_PLANS = ["RENDTAA", "RENPNAS"];
const ONLY_BASIC_SKILLS = "00010";

function shown(row: Inputs, ...ids: (keyof Inputs)[]): string {
  return `${ids.map((id) => `${id} is ${row[id] || "blank"}`).join(", ")}.`;
}

function isStateFunded(row: Inputs): boolean | undefined {
  if (row.FUND_SOURCE_PRIORITY_CATEGORY) return row.FUND_SOURCE_PRIORITY_CATEGORY === "1";
  return row.FUND_SOURCE_INDICATOR ? false : undefined;
}

function hasRetrainingCode({ WORK_ATTND: code }: Inputs): boolean | undefined {
  // A WorkFirst code may be what a retraining code has already been converted to.
  if (code === "" || Object.values(DUAL_PROGRAM_CODES).includes(code)) return undefined;
  return code.startsWith("8") || code in DUAL_PROGRAM_CODES;
}

function isInEligibleProgram(row: Inputs, context: Context): boolean | undefined {
  const intents = ["F", "G", "H", "J", "M", context.holds({ from: "B671" }) ? "I" : "K"];
  if (intents.includes(row.INTENT) || NURSING_PLANS.includes(row.PROGRAM_CODE)) return true;
  // EXCL_BS leaves out high school completion, which is in CIP series 32 and so counts here.
  if (row.EXCL_BS === "Y" || row.INSTIT_CATEGORY_INDICATOR === ONLY_BASIC_SKILLS) return true;
  return row.INTENT && (row.EXCL_BS || row.INSTIT_CATEGORY_INDICATOR) ? false : undefined;
}

export function retrainingConditions(row: Inputs, context: Context): Condition[] {
  return [
    { label: "State funded", met: isStateFunded(row), detail: shown(row, "FUND_SOURCE_PRIORITY_CATEGORY") },
    {
      label: "Reportable for state funding",
      met: row.MIS_STAT ? row.MIS_STAT === "1" : undefined,
      detail: shown(row, "MIS_STAT"),
    },
    { label: "A retraining work status", met: hasRetrainingCode(row), detail: shown(row, "WORK_ATTND") },
    {
      label: "An eligible program",
      met: isInEligibleProgram(row, context),
      detail: shown(row, "INTENT", "PROGRAM_CODE", "EXCL_BS", "INSTIT_CATEGORY_INDICATOR"),
    },
  ];
}
