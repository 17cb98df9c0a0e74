import type { RecordReader } from "./record-reader";

/** What masking needs to know of an element. One shape for all keeps it quick, which the elements' own do not. */
export interface SlotTraits {
  start: number;
  width: number;
  isIdentifier: boolean;
  isSensitive: boolean;
  isFreeText: boolean;
  isKey: boolean;
  isUnused: boolean;
  /** It is cut from the record's own fixed-width line, and is not brought by a link. */
  isOnLine: boolean;
  /** The college or the term. */
  isHeading: boolean;
  hasForm: boolean;
  /** An identifier in the wrong place would be unlikely to pass its field check. */
  isStrict: boolean;
}

export function traitsOfSlots({ type, elements, headingSlots }: RecordReader): SlotTraits[] {
  return elements.map(({ id, start, width, protection, freeText = false, form, unlisted, unused = false }, slot) => ({
    start,
    width,
    isIdentifier: protection === "identifier",
    isSensitive: protection === "sensitive",
    isFreeText: freeText,
    isKey: type.key.includes(id),
    isUnused: unused,
    isOnLine: type.format === "fixed" && slot < type.elements.length,
    isHeading: headingSlots.includes(slot),
    hasForm: form !== undefined,
    isStrict: protection !== "identifier" && (form ? !freeText : unlisted === "error"),
  }));
}
