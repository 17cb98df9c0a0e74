import fc from "fast-check";
import { expect, test } from "vitest";
import { TextPool } from "./text-pool";

test.each([0, 1, 1023, 1024, 1025, 9000])("a pool of %i gives back each text, blank and null", (length) => {
  const text = fc.option(fc.string({ unit: "binary", maxLength: 14, size: "max" }));
  const texts = [...fc.sample(text, { seed: 1, numRuns: length }), "last"];
  const pool = new TextPool();
  const numbers = texts.map((one, position) => pool.add(one, position % 2));
  expect(numbers.map((number) => pool.at(number))).toEqual(texts);
});
