import type { Context, Link } from "@/lib/engine/rules/model";
import { hasRowOfPeriod, rowsOfPeriod } from "../mark-tests";

export const creditLinks: readonly Link[] = [
  { name: "plans", to: "tblStudentHSGradPlan", on: ["SID"], many: true, brings: ["Period"] },
  {
    name: "credits",
    to: "tblStudentHSCredits",
    on: ["SID"],
    many: true,
    brings: ["Period", "CreditAmount", "CreditAssign"],
  },
];

/** A provider that sends no graduation plans has no student in the credit option. */
export function isInCreditOption(period: string, context: Context): boolean | undefined {
  return hasRowOfPeriod("plans", period, context);
}

/** False only when the tables show that the student earned no credit in the program. */
export function mayHaveEarnedCredits(period: string, context: Context): boolean {
  if (!context.has("credits")) return isInCreditOption(period, context) !== false;
  const credits = rowsOfPeriod("credits", period, context);
  return (
    !credits ||
    credits.some((credit) => credit.CreditAssign!.toLowerCase() !== "previous" && credit.CreditAmount !== "0")
  );
}
