import fc from "fast-check";
import { expect, test } from "vitest";
import { BloomFilter } from "./bloom-filter";

function bitsOf(words, links = "") {
  const filter = new BloomFilter();
  filter.addWords(Buffer.from(words));
  filter.addTokens(Buffer.from(links));
  return filter;
}

const mayHold = (text, wanted) => wanted.matcher()(text.bytes, 0);

test("a text has the bits of any part of it, in either case", () => {
  const text = fc.string({ unit: fc.constantFrom(..."abZ0129 *(-éÑÿЖж語"), maxLength: 40, size: "max" });
  fc.assert(
    fc.property(text, text, text, (before, part, after) =>
      [part.toLowerCase(), part.toUpperCase()].every((word) => mayHold(bitsOf(before + part + after), bitsOf(word))),
    ),
    { seed: 1, numRuns: 300 },
  );
});

test("it rules out other names, digits and links", () => {
  const text = bitsOf("Rivera, Ana (*****1234), ENGL100 section 000123", "SB:12 XB:4");
  expect(["rivera", "1234", "0123", "gl100"].map((word) => mayHold(text, bitsOf(word)))).not.toContain(false);
  expect(["riviera", "2341", "engl101"].map((word) => mayHold(text, bitsOf(word)))).not.toContain(true);
  expect(["SB:12", "XB:4", "XB:41", "SB:1"].map((link) => mayHold(text, bitsOf("", link)))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});
