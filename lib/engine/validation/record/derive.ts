import type { Context } from "@/lib/engine/rules/model";
import { sayElement, sayList } from "../wording";
import type { FindingList } from "./finding-list";
import type { RecordMasker } from "./record-masker";
import type { RecordReader } from "./record-reader";
import type { Runnable, RunnableDerivation } from "./select-edits";

const MOST_INPUTS_SHOWN = 4;

/** Whether running an edit would only repeat a fault that has its own finding. */
export function isSkipped(reader: RecordReader, { slots, followers }: Runnable<unknown>): boolean {
  return reader.anyFaulty(slots) || (followers.length > 0 && followers.some((follower) => follower.isUnreliable()));
}

function sayDisagreement(
  reader: RecordReader,
  masker: RecordMasker,
  { rule, slot, slots }: RunnableDerivation,
  computed: string,
  context: Context,
): string {
  const inputs = slots
    .filter((input) => input !== slot && reader.values[input] !== "")
    .slice(0, MOST_INPUTS_SHOWN)
    .map((input) => `${reader.elements[input].id} ${masker.shown(input)}`);
  const from = inputs.length > 0 && !rule.because ? ` from ${sayList(inputs, "and")}` : "";
  const because = rule.because ? ` ${rule.because(masker.row, context)}` : "";
  const shown = masker.shown(slot, computed) || "blank";
  return `The ${sayElement(reader.elements[slot])} is ${masker.shown(slot)}, but${from} it works out as ${shown}.${because}`;
}

/** Fills in and checks the derived columns of the reader's current record. Gives the ids of those filled in. */
export function derive(
  derivations: readonly RunnableDerivation[],
  reader: RecordReader,
  masker: RecordMasker,
  list: FindingList,
  context: Context,
): string[] {
  const { values, faulty } = reader;
  const filled: string[] = [];
  for (const derivation of derivations) {
    const { rule, slot, edit } = derivation;
    if (faulty[slot]) continue;
    const reported = values[slot];
    if (isSkipped(reader, derivation)) {
      // A blank that could not be filled in is unknown, not absent, to what is derived from it in turn.
      if (reported === "") reader.markFaulty(slot);
      continue;
    }
    const computed = rule.compute(reader.row, context);
    if (computed === undefined || computed === reported) continue;
    if (reported === "" || rule.converts) {
      values[slot] = computed;
      filled.push(rule.element);
    } else if (edit) {
      list.add(edit, derivation.elements, sayDisagreement(reader, masker, derivation, computed, context));
      if (edit.severity === "error") reader.markFaulty(slot);
    }
  }
  return filled;
}
