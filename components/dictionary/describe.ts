import type { EditKind, Element, InForce, Protection, RecordType, RuleSet } from "@/lib/engine/rules/model";

export const EDIT_KINDS: Record<EditKind, { name: string; meaning: string }> = {
  format: { name: "Format", meaning: "Checks how a file or a line is put together." },
  field: { name: "Field", meaning: "Checks one value by itself." },
  integrity: { name: "Integrity", meaning: "Compares values within one record." },
  referential: { name: "Referential", meaning: "Compares a record with other records or a reference table." },
  quality: { name: "Quality", meaning: "Measures a share of all a college's records." },
};

export const PROTECTIONS: Record<Protection, string> = {
  identifier: "It may be a Social Security number, so only its last four characters are shown.",
  sensitive: "Masked until someone with permission reveals it.",
  confidential: "Shown in the portal, but downloaded only by those with permission.",
};

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "Summer 2018 (185)". */
export function nameTerm({ calendar }: RuleSet, term: string): string {
  return `${calendar.describe(term)} (${term})`;
}

/** Undefined for what holds in every term. */
export function describePeriod(dictionary: RuleSet, { from, until }: InForce): string | undefined {
  const parts = [from && `from ${nameTerm(dictionary, from)}`, until && `before ${nameTerm(dictionary, until)}`];
  return capitalize(parts.filter(Boolean).join(", ")) || undefined;
}

/** "12–20", counted from 1 as an editor does. */
export function describeColumns({ start, width }: Element): string {
  return width === 1 ? `${start + 1}` : `${start + 1}–${start + width}`;
}

/** Whether the element gives the record's college or term. */
function placesRecord(type: RecordType, { id }: Element): boolean {
  return !type.reference && (id === type.collegeElement || Boolean(type.term?.elements.includes(id)));
}

/** How far the element's own field check goes, in a few words. */
export function describeCheck(type: RecordType, element: Element): string {
  const { unused, form, codes, unlisted, required } = element;
  if (unused) return "Not checked";
  if (type.format === "fixed" && element.start === 0) return "Known record code";
  if (placesRecord(type, element)) return "Matches the submission";
  if (type.derivations?.some((derivation) => derivation.element === element.id)) return "Computed";
  if (form) return codes ? "Format and codes" : "Format";
  if (unlisted) return unlisted === "error" ? "Full code list" : "Code list, others warn";
  if (element.usual) return required ? "Not blank, odd values warn" : "Odd values warn";
  if (required) return "Not blank";
  if (codes) return "Labels only";
  return type.format === "table" ? "Length only" : "Any value passes";
}
