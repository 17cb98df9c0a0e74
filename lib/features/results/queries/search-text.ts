/** This file runs in the browser too, so that a full identifier never reaches an address. */
import { SSN_LIKE } from "@/lib/shared/ssn";

const FULL_IDENTIFIER = new RegExp(String.raw`(?<![\w@])(?:${SSN_LIKE.source}|[\w@]{2}\d{7})(?!\w)`, "g");

/** Cuts anything that could be a student's or employee's id to its last four digits, which is all that labels hold. */
export function shortenIdentifiers(text: string): string {
  return text.replace(FULL_IDENTIFIER, (identifier) => identifier.slice(-4));
}

/** Each word is looked for by itself, so that "ana rivera" finds "Rivera, Ana". */
export function searchWords(text = ""): string[] {
  return shortenIdentifiers(text.normalize("NFC"))
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
}

/** `words` are those that `searchWords` gave. */
export function holdsWords(text: string, words: readonly string[]): boolean {
  const lower = text.toLowerCase();
  return words.every((word) => lower.includes(word));
}
