import type { Rulebook } from "@/lib/engine/rules/model";
import { maskDigits } from "@/lib/shared/ssn";
import type { RawRecord } from "@/lib/engine/intake/types";
import { GENERAL, intakeEdit } from "../general-edits";
import type { Plan } from "../set/plan";
import { quote } from "../wording";
import type { FindingList } from "./finding-list";
import { meantRecord } from "./meant-record";
import { CONTROL_CHARACTER, sayControlCharacter } from "./name-cause";

function sayCause(rules: Rulebook, text: string): string {
  const code = text.slice(0, 2);
  if (CONTROL_CHARACTER.test(code)) return ` It holds ${sayControlCharacter(code)}.`;
  const meant = meantRecord(rules, text);
  return meant ? ` ${meant.cause}` : "";
}

/** Says why a line is no record at all. */
export function reportUnknownLine({ text, problems = [] }: RawRecord, plan: Plan, list: FindingList): void {
  for (const { edit, elements = [], message } of problems) list.add(intakeEdit(edit), elements, message);
  if (list.rejected) return;
  const codeElement = plan.dictionary.recordTypes.find(({ format }) => format === "fixed")?.elements[0];
  const message = `The line starts with ${quote(maskDigits(text.slice(0, 2)))}, which is not a record code.${sayCause(plan.rules, text)}`;
  list.add(GENERAL.unknownRecord, codeElement ? [codeElement.id] : [], message);
}
