import type { RecordType } from "@/lib/engine/rules/model";

export type TypeFinder = (text: string, at?: number) => RecordType | undefined;

/** Finds the fixed-width type whose two-letter code stands at a position, without making a string for each line. */
export function typeFinder(types: readonly RecordType[]): TypeFinder {
  const keyOf = (text: string, at: number): number => (text.charCodeAt(at) << 16) | text.charCodeAt(at + 1);
  const byKey = new Map(types.filter((type) => type.format === "fixed").map((type) => [keyOf(type.code, 0), type]));
  let lastKey = -1;
  let lastType: RecordType | undefined;
  return (text, at = 0) => {
    const key = keyOf(text, at);
    if (key !== lastKey) lastType = byKey.get((lastKey = key));
    return lastType;
  };
}

/** Every fixed-width record opens with its code, then three characters each for college and term. */
export const RECORD_OPENING_LENGTH = 8;

/** A district's tenth college has a letter for its last digit. */
const COLLEGE_AND_TERM = /^\d\d[\dA-Z]\d{3}$/;

export function hasCollegeAndTerm(text: string, at = 0): boolean {
  return COLLEGE_AND_TERM.test(text.slice(at + 2, at + RECORD_OPENING_LENGTH));
}

export function opensRecord(findType: TypeFinder, text: string, at = 0): boolean {
  return findType(text, at) !== undefined && hasCollegeAndTerm(text, at);
}
