import type { Severity, TermContext } from "@/lib/engine/rules/model";
import { elementInTerm } from "@/lib/engine/rules/values";
import { retiredEdit, unusualEdit, valueEdit } from "../element-edits";
import { GENERAL } from "../general-edits";
import { sayElement } from "../wording";
import { faultDescriber } from "./describe-field-fault";
import type { FindingList } from "./finding-list";
import { CONTROL_CHARACTER, sayControlCharacter } from "./name-cause";
import type { RecordMasker } from "./record-masker";
import type { RecordReader } from "./record-reader";

/** Gives a function that turns what the reader found in its current record into findings. */
export function fieldReporter(
  reader: RecordReader,
  masker: RecordMasker,
  list: FindingList,
  context: TermContext,
): () => void {
  const { type, values } = reader;
  const fields = type.elements.map((latest, slot) => {
    const element = elementInTerm(latest, context);
    const check = reader.checks[slot];
    return {
      slot,
      element,
      ids: [element.id],
      edits: { error: valueEdit(type, element), warning: unusualEdit(type, element) },
      retired: context.holds({ until: element.until }) ? undefined : retiredEdit(type, element),
      describe: check && faultDescriber(type, element, check, context),
    };
  });
  const retired = fields.filter((field) => field.retired);
  const freeText = fields.filter(({ element }) => element.freeText && type.format === "fixed");

  function report(slot: number, severity: Severity): void {
    const { edits, ids, describe } = fields[slot];
    list.add(edits[severity]!, ids, () => describe!(values[slot], masker.shown(slot), severity));
  }

  return () => {
    for (const slot of reader.errors) report(slot, "error");
    for (const slot of reader.warnings) report(slot, "warning");
    for (const { slot, ids, element, retired: edit } of retired) {
      if (values[slot] !== "")
        list.add(edit!, ids, `The ${sayElement(element)} has a value, but the column is retired.`);
    }
    for (const { slot, ids, element } of freeText) {
      if (reader.faulty[slot] || !CONTROL_CHARACTER.test(values[slot])) continue;
      list.add(GENERAL.controlCharacter, ids, `The ${sayElement(element)} holds ${sayControlCharacter(values[slot])}.`);
    }
  };
}
