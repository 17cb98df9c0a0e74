import type { Context, Row } from "@/lib/engine/rules/model";

type Inputs = Row<"INTENT" | "PURP_ATTND" | "INSTIT_CATEGORY_INDICATOR" | "EXCL_BS" | "PROGRAM_CODE">;

/** Both functions list the kinds that a row's inputs allow, the one that fills a blank first. */

export function legacyKinds(row: Inputs, context: Context): string[] {
  const { INTENT: intent, PURP_ATTND: purpose, INSTIT_CATEGORY_INDICATOR: courses } = row;
  if (!intent && !purpose && !courses) return [];
  const hasNoPurpose = ["", "90", "99", "XX"].includes(purpose);
  const isBaccalaureate = intent === "I" && context.holds({ from: "B231" });
  const isTransfer = purpose === "12" || (hasNoPurpose && intent === "B");
  const isWorkforce =
    ["11", "14"].includes(purpose) ||
    (hasNoPurpose && ["F", "G", "H", "J"].includes(intent)) ||
    intent === "M" ||
    isBaccalaureate;
  if (isTransfer) return isWorkforce ? ["T", "W"] : ["T"];
  if (isWorkforce) return ["W"];
  if (purpose === "13" && context.holds({ from: "A233" })) return ["B"];
  // Before summer 1999, basic skills came from a column that this table does not have.
  if (!courses || !context.holds({ from: "9901" })) return ["Z", "B"];
  return /^0.01.$/.test(courses) ? ["B"] : ["Z"];
}

export function peopleSoftKinds(row: Inputs): string[] {
  const { INTENT: intent, EXCL_BS: basicSkillsOnly } = row;
  if (!intent && !basicSkillsOnly) return [];
  const goal = intent === "B" ? "T" : ["F", "G", "H", "I", "J"].includes(intent) ? "W" : undefined;
  if (goal) return basicSkillsOnly === "Y" ? [goal, "B"] : [goal];
  const withoutGoal = basicSkillsOnly === "Y" ? ["B"] : basicSkillsOnly === "N" ? ["Z"] : ["Z", "B"];
  // An undeclared plan has the intent Y, and its academic program, which this table lacks, can make it T or W.
  const mayBeUndeclared = intent === "" || intent === "Y" || row.PROGRAM_CODE.startsWith("UNDEC");
  return mayBeUndeclared ? [...withoutGoal, "T", "W"] : withoutGoal;
}
