import { expect, test } from "vitest";
import { fold } from "./fold";

const isCapital = (letter) => letter === letter.toUpperCase();

test.each([
  ["abcde", "abcde", ""],
  ["abcdef", "abc", "def"],
  ["abcdeFg", "abF", "cdeg"],
  ["aBCDEfg", "BCDE", "afg"],
])("with room for three, %s shows %s and folds %j", (letters, shown, folded) => {
  expect(fold([...letters], 3, isCapital)).toEqual({ shown: [...shown], folded: [...folded] });
});
