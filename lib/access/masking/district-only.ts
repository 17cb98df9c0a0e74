/** A damaged line of a district's file may hold another college's text, so its own college learns only where it is. */
import { GENERAL } from "@/lib/engine/validation/general-edits";
import type { View } from "./view";

export const WITHHELD_LABEL = "Damaged line";

export const WITHHELD_REASON =
  "This line of your district's file may hold another college's text, so only the district can see what is on it.";

/** Their messages say where a line is damaged, and quote none of it. */
const SHAPE_EDITS: ReadonlySet<string> = new Set([
  ...[GENERAL.joined, GENERAL.tooLong, GENERAL.shifted, GENERAL.cutShort].map(({ id }) => id),
  "row-too-many-cells",
  "row-broken-quotes",
]);

/** Of a record or a finding. */
export function isWithheld(view: View, { districtOnly }: { districtOnly: boolean }): boolean {
  return districtOnly && !view.districtOnly;
}

export function quotesNothing(edit: string): boolean {
  return SHAPE_EDITS.has(edit);
}
