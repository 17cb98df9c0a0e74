import { GENERAL } from "../general-edits";
import type { Finding } from "../types";
import { quote, sayElement } from "../wording";
import type { FindingList } from "./finding-list";
import type { RecordMasker } from "./record-masker";
import type { RecordReader } from "./record-reader";
import type { SelectedEdits } from "./select-edits";

export const FEWEST_FOLDED = 3;

function commonElements(findings: readonly Finding[]): string[] {
  return findings[0].elements.filter((id) => findings.every(({ elements }) => elements.includes(id)));
}

/** Where several edits of a record fail and just one element is common to them, makes them one error on it. */
export function foldFindings(
  list: FindingList,
  edits: SelectedEdits,
  reader: RecordReader,
  masker: RecordMasker,
): void {
  const failed = list.findings.filter(({ edit }) => edits.comparisons.has(edit));
  if (failed.length < FEWEST_FOLDED) return;
  const [members] = [...new Set(failed.flatMap(({ elements }) => elements))]
    .map((id) => failed.filter(({ elements }) => elements.includes(id)))
    .filter((sharing) => sharing.length >= FEWEST_FOLDED && commonElements(sharing).length === 1)
    // Warnings alone reject nothing, however many they are.
    .filter((sharing) => sharing.some(({ severity }) => severity === "error"))
    .sort((a, b) => b.length - a.length);
  if (!members) return;

  const [id] = commonElements(members);
  const slot = reader.slotOf(id);
  const element = reader.elements[slot];
  const shown = masker.shown(slot);
  const value = element.protection === "sensitive" ? "" : `, ${shown === "" ? "blank" : quote(shown)},`;
  const rules = members.map(({ edit, message }, at) => `(${at + 1}) ${edits.comparisons.get(edit)} ${message}`.trim());
  const message = `The ${sayElement(element)}${value} breaks ${members.length} rules. ${rules.join(" ")}`;
  list.fold(members, GENERAL.severalRules, [id], message);
}
