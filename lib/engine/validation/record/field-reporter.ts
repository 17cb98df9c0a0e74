import { findNonAscii } from "@/lib/engine/intake/fixed/padding";
import type { RecordType, Severity, TermContext } from "@/lib/engine/rules/model";
import { elementInTerm } from "@/lib/engine/rules/values";
import { retiredEdit, unusualEdit, valueEdit } from "../element-edits";
import { GENERAL } from "../general-edits";
import { sayElement, sayList } from "../wording";
import { faultDescriber } from "./describe-field-fault";
import type { FindingList } from "./finding-list";
import { type Cause, CONTROL_CHARACTER, sayControlCharacter } from "./name-cause";
import type { RecordMasker } from "./record-masker";
import type { RecordReader } from "./record-reader";

/** The rest of the set that a record is checked in. */
interface Surroundings {
  /** The record types that may read its values through a link. */
  readers: readonly RecordType[];
  wouldPass(slot: number, value: string): boolean;
}

const ALONE: Surroundings = { readers: [], wouldPass: () => true };

/** What a blank that only warns keeps from being checked. */
function saySwitchedOff(type: RecordType, id: string, readers: readonly RecordType[]): string {
  if (type.format !== "fixed") return "";
  const others = readers.map(({ code, name }) => `${code} (${name})`);
  if (others.length > 0)
    return ` The ${sayList(others, "and")} records that refer to this one could not be checked against it.`;
  const isCompared = type.edits.some(
    ({ kind, elements }) => kind !== "quality" && elements.length > 1 && elements.includes(id),
  );
  return isCompared ? " The values that it is compared with could not be checked against it." : "";
}

/** Gives a function that turns what the reader found in its current record into findings. */
export function fieldReporter(
  reader: RecordReader,
  masker: RecordMasker,
  list: FindingList,
  context: TermContext,
  { readers, wouldPass }: Surroundings = ALONE,
): (multibyte?: boolean) => void {
  const { type, values } = reader;
  const fields = type.elements.map((latest, slot) => {
    const element = elementInTerm(latest, context);
    const check = reader.checks[slot];
    const readBy = readers.filter(
      (other) =>
        other !== type && other.links?.some(({ to, brings }) => to === type.code && brings?.includes(element.id)),
    );
    // Other records' edits cannot be tried from here, so an amount or date that they read gets no guess.
    const passes = ({ meant, isFact }: Cause): boolean =>
      (isFact || readBy.length === 0 || element.type.kind === "text") && wouldPass(slot, meant);
    return {
      switchedOff: saySwitchedOff(type, element.id, readBy),
      slot,
      element,
      ids: [element.id],
      edits: { error: valueEdit(type, element), warning: unusualEdit(type, element) },
      retired: context.holds({ until: element.until }) ? undefined : retiredEdit(type, element),
      describe: check && faultDescriber(type, element, check, context, passes),
    };
  });
  const retired = fields.filter((field) => field.retired);
  const freeText = fields.filter(({ element }) => element.freeText && type.format === "fixed");

  function report(slot: number, severity: Severity): void {
    const { edits, ids, describe, switchedOff } = fields[slot];
    const effect = severity === "warning" && values[slot] === "" ? switchedOff : "";
    list.add(edits[severity]!, ids, () => describe!(values[slot], masker.shown(slot), severity) + effect);
  }

  function reportMultibyte(): void {
    const holders = fields.filter(({ slot }) => findNonAscii(values[slot]) >= 0);
    if (holders.some(({ slot }) => reader.faulty[slot])) return;
    const where =
      sayList(
        holders.map(({ element }) => `the ${sayElement(element)}`),
        "and",
      ) || "this line";
    const message = `There is a character of several bytes, such as an accented letter, in ${where}.`;
    list.add(
      GENERAL.multibyte,
      holders.map(({ element }) => element.id),
      message,
    );
  }

  return (multibyte) => {
    if (multibyte) reportMultibyte();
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
