import { invalidField } from "@/lib/access";
import { findRecordType } from "@/lib/engine/rules/lookup";
import type { Element, InForce, RecordType, RuleSet } from "@/lib/engine/rules/model";
import type { RuleDocument } from "@/lib/engine/rules/schema";
import { shippedDocuments } from "@/lib/states";
import { type Path, type RuleFileEditor, valueAt } from "../rule-file";

/** A draft's file, which a change writes to, and the whole set that it made before the change. */
export interface Workbench {
  file: RuleFileEditor;
  document: RuleDocument;
  ruleSet: RuleSet;
}

export function typeOf({ ruleSet }: Workbench, code: string): RecordType {
  const type = findRecordType([ruleSet], code);
  if (!type) throw invalidField("record", "There is no such record type.");
  return type;
}

export function elementOf(elements: readonly Element[], id: string, field = "element"): Element {
  const element = elements.find((each) => each.id === id && !each.unused);
  if (!element) throw invalidField(field, "Choose one of the listed elements.");
  return element;
}

export function holdsIn({ calendar: { order } }: RuleSet, term: string, { from, until }: InForce): boolean {
  return (!from || order(from) <= order(term)) && (!until || order(term) < order(until));
}

/** Ends a code or an edit, which the file may have added, changed, or brought back. */
export function retire({ file, ruleSet }: Workbench, path: Path, until: string): void {
  const written = file.get(path) ?? {};
  const entry = (typeof written === "string" ? { label: written } : written) as InForce & { changes?: InForce[] };
  const { changes = [], until: ended, ...others } = entry;
  const shipped = valueAt(shippedDocuments[ruleSet.state], path) as InForce | undefined;
  const end = ended ?? shipped?.until;
  if (end && !holdsIn(ruleSet, until, { until: end })) {
    // It holds only because a change has brought it back, so that change must end.
    const endChange = (change: InForce): InForce => (holdsIn(ruleSet, until, change) ? { ...change, until } : change);
    file.set(path, { ...others, until: ended, changes: changes.map(endChange) });
  } else if (shipped === undefined || Object.keys(others).length === 0) {
    if (typeof written === "string") file.set(path, entry);
    file.set([...path, "until"], until);
  } else {
    // Beside these keys, `until` would end their change and not the thing. So they become a change of their own.
    const dated = Object.entries(others).filter(([key]) => key !== "examples");
    file.set(path, { until, changes: [Object.fromEntries(dated), ...changes] });
  }
}

/** What an edit of this record type can compare with listed values: its own elements, then those of linked records. */
export function comparableElements(ruleSet: RuleSet, type: RecordType): Element[] {
  const linked = (type.links ?? []).filter(({ many }) => !many).map(({ to }) => findRecordType([ruleSet], to)!);
  const elements = [type, ...linked.filter(({ reference }) => !reference)].flatMap((each) => each.elements);
  return elements.filter(
    ({ id, unused, protection }, index) =>
      !unused &&
      protection !== "identifier" &&
      /^\w+$/.test(id) &&
      elements.findIndex((each) => each.id === id) === index,
  );
}

/** The stretches of a fixed-width record that no element has taken, counted from 1. */
export function freeColumns(document: RuleDocument, type: RecordType): { first: number; last: number }[] {
  const named = document.records[type.code].elements ?? {};
  return type.elements
    .filter(({ id, unused }) => unused && !Object.hasOwn(named, id))
    .map(({ start, width }) => ({ first: start + 1, last: start + width }));
}
