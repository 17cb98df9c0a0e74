import { expect, test } from "vitest";
import { likePattern, searchWords, shortenIdentifiers } from "./search-text";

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

test("wildcards stand for themselves", () => {
  expect(searchWords("50%, a_b \\").map(likePattern)).toEqual(["%50\\%%", "%a\\_b%", "%\\\\%"]);
});
