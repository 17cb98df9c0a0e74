import { expect, test } from "vitest";
import { checkPattern, compilePattern } from "./pattern";

test.each([
  "[A-Z]{2}[0-9]{2}",
  "(Y|N){21}",
  "\\d+(\\.\\d*)?|\\.\\d+",
  "\\d+-\\d+-\\d+-\\d+",
  "([A-Z]+ )*[A-Z]+",
  "(0[1-9]|1[0-2])[0-9X]{4}",
  "[(+*)]+",
])("%s is quick", (pattern) => {
  expect(() => checkPattern(pattern, true)).not.toThrow();
});

test.each([
  "(a+)+b",
  "(a|a)*b",
  "(a|aa)+",
  "(\\w+\\s?)*",
  "(.*a){12}",
  "(?:[0-9]{1,9}){1,9}x",
  "(?<n>a*)*b",
  "a*a*a*a*a*b",
  `${"a?".repeat(25)}${"a".repeat(25)}`,
  "(é|[^a])*x",
  "(a)\\1",
  "(?=(a+))a",
  "(?<!a)b",
  "(((){999}){999}){999}",
])("%s could run for long", (pattern) => {
  expect(() => checkPattern(pattern, true)).toThrow(/run for long/);
});

test("a pattern that is quick on short values is not tried on a very long one", () => {
  const matches = compilePattern("a*a*a*b", true);
  expect(matches("aab")).toBe(true);
  expect(() => matches("a".repeat(5000))).toThrow(/run for long/);
});
