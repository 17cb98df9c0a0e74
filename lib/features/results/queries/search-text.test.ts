import { expect, test } from "vitest";
import { holdsWords, searchWords, shortenIdentifiers } from "./search-text";

test.each([
  ["123456789", "6789"],
  ["123-45-6789", "6789"],
  ["123 45 6789", "6789"],
  ["123.45.6789", "6789"],
  ["rivera W01234567 ana", "rivera 4567 ana"],
  ["@00012345", "2345"],
  ["CCC000624566", "CCC000624566"],
  ["ENGL100 000123", "ENGL100 000123"],
])("%s is searched as %s", (typed, sent) => {
  expect(shortenIdentifiers(typed)).toBe(sent);
});

test("each word is found by itself, in any case, and wildcards stand for themselves", () => {
  const finds = (typed) => holdsWords("Rivera, Éva: 50% of a_b", searchWords(typed));
  expect(["éva RIVERA", "50%, a_b", "r_vera", "r%a", "eva"].map(finds)).toEqual([true, true, false, false, false]);
});
