import fc from "fast-check";
import { expect, test } from "vitest";
import { TextList } from "./text-list";

test.each([0, 1, 1023, 1024, 1025, 5000])("a list of %i gives back each text, blank and null", (length) => {
  const texts = fc.sample(fc.option(fc.string({ unit: "binary", maxLength: 5 })), { seed: 1, numRuns: length });
  const list = new TextList();
  for (const text of [...texts, "last"]) list.push(text);
  expect([...texts, "last"].map((_, position) => list.at(position))).toEqual([...texts, "last"]);
});
