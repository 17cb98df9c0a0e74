import { findRecordType } from "@/lib/dictionary";
import { maskDigits } from "@/lib/dictionary/masking";
import type { RawRecord } from "@/lib/intake/types";
import { GENERAL, intakeEdit } from "../general-edits";
import type { Plan } from "../set/plan";
import { quote } from "../wording";
import type { FindingList } from "./finding-list";
import { CONTROL_CHARACTER, sayControlCharacter } from "./name-cause";

function sayCause(text: string): string {
  const code = text.slice(0, 2);
  if (CONTROL_CHARACTER.test(code)) return ` It holds ${sayControlCharacter(code)}.`;
  if (findRecordType(code.toUpperCase())) return " It is in lower case, and codes are upper case.";
  if (findRecordType(text.trimStart().slice(0, 2))) return " The record must start in column 1.";
  return "";
}

/** Says why a line is no record at all. */
export function reportUnknownLine({ text, problems = [] }: RawRecord, plan: Plan, list: FindingList): void {
  for (const { edit, elements = [], message } of problems) list.add(intakeEdit(edit), elements, message);
  if (list.rejected) return;
  const codeElement = plan.dictionary.recordTypes.find(({ format }) => format === "fixed")?.elements[0];
  const message = `The line starts with ${quote(maskDigits(text.slice(0, 2)))}, which is not a record code.${sayCause(text)}`;
  list.add(GENERAL.unknownRecord, codeElement ? [codeElement.id] : [], message);
}
