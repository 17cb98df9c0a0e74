import fc from "fast-check";
import { expect, test } from "vitest";
import { identifiersOf, pseudonymOf, pseudonymsOf } from "./pseudonyms";

test("an identifier has one pseudonym, alone or in a batch, written as a uuid", () => {
  const [first, second, third] = pseudonymsOf(["900123456", "900123457", "900123456"]);
  expect(first).toMatch(/^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/);
  expect(third).toBe(first);
  expect(second).not.toBe(first);
  expect(pseudonymOf("900123457")).toBe(second);
});

test("different identifiers get different pseudonyms, and those that fit a block come back", () => {
  const identifier = fc.oneof(fc.string({ maxLength: 40 }), fc.string({ unit: "grapheme", maxLength: 8 }));
  const property = fc.property(fc.uniqueArray(identifier), (identifiers) => {
    const pseudonyms = pseudonymsOf(identifiers);
    expect(new Set(pseudonyms).size).toBe(identifiers.length);
    expect(identifiersOf(pseudonyms)).toEqual(identifiers.map((id) => (Buffer.byteLength(id) <= 15 ? id : null)));
  });
  fc.assert(property, { seed: 1 });
});

test("identifiers that differ only past the block, or by a closing NUL, stay apart", () => {
  expect(new Set(pseudonymsOf(["9".repeat(20) + "1", "9".repeat(20) + "2", "9", "9\0"])).size).toBe(4);
});

test("a record with no person has no identifier", () => {
  expect(identifiersOf([null, pseudonymOf("A1"), null])).toEqual([null, "A1", null]);
});
