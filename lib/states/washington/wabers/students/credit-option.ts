import type { Functions } from "@/lib/engine/rules/library";
import type { Context } from "@/lib/engine/rules/model";
import { hasRowOfPeriod, rowsOfPeriod } from "../mark-tests";

/** Whether the student has a graduation plan for the period. False when none were sent. */
export function isInCreditOption(period: string, context: Context): boolean | undefined {
  return hasRowOfPeriod("plans", period, context);
}

function mayHaveEarnedCredits(period: string, context: Context): boolean {
  if (!context.has("credits")) return isInCreditOption(period, context) !== false;
  const credits = rowsOfPeriod("credits", period, context);
  return (
    !credits ||
    credits.some((credit) => credit.CreditAssign!.toLowerCase() !== "previous" && credit.CreditAmount !== "0")
  );
}

export const creditOptionFunctions: Functions = {
  mayHavePlan: {
    signature: "(): bool",
    about: "Whether the student has a graduation plan for this period, or one that cannot be placed in a period.",
    ofRecord: true,
    reads: ["SID", "Period"],
    run: (row, context) => isInCreditOption(row.Period, context) !== false,
  },
  mayHaveEarnedCredits: {
    signature: "(): bool",
    about: "False only when the tables show that the student earned no high school credit in the program.",
    ofRecord: true,
    reads: ["SID", "Period"],
    uses: ["credits"],
    run: (row, context) => mayHaveEarnedCredits(row.Period, context),
  },
};
