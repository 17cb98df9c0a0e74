import fc from "fast-check";
import { expect, test } from "vitest";
import { ABSENT, KeyTable } from "./key-table";
import { KeyMemo } from "./memo";

// The characters are those that the packing treats specially, and ones that share their bytes.
const value = fc.string({
  unit: fc.constantFrom("a", "\0", "\u00fd", "\u00fe", "\u00ff", "\ufeff", "\ufffe", "\u0161"),
  maxLength: 3,
});

test("it answers as a Map does, whatever the characters", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(value, value, value), { minLength: 50, maxLength: 300 }), (keys) => {
      const [table, model] = [new KeyTable(), new Map()];
      for (const [position, [owner, ...values]] of keys.entries()) {
        const name = JSON.stringify([owner, values]);
        const expected = model.get(name) ?? ABSENT;
        expect(table.get(owner, values, [0, 1])).toBe(expected);
        expect(table.claim(owner, values, [0, 1], position)).toBe(expected);
        if (!model.has(name)) model.set(name, position);
      }
      expect(table.size).toBe(model.size);
    }),
    { seed: 1, numRuns: 50 },
  );
});

test.each([0, 100, 20_000])("it keeps every key as it grows from an expected %i", (expected) => {
  const table = new KeyTable(expected);
  const keys = Array.from({ length: 20_000 }, (_, index) => [
    String(index).padStart(index % 1000 === 0 ? 5000 : 1, "é"),
  ]);
  keys.forEach((key, index) => table.claim("861", key, [0], index));
  expect(keys.map((key) => table.get("861", key, [0]))).toEqual(keys.map((_, index) => index));
  expect(table.get("862", keys[5], [0])).toBe(ABSENT);
});

test("a memo answers as a Set does", () => {
  const step = fc.tuple(fc.constantFrom("add", "has", "has", "clear"), fc.constantFrom("", "a", "b"));
  fc.assert(
    fc.property(fc.array(step, { minLength: 20 }), (steps) => {
      const [memo, model] = [new KeyMemo(), new Set()];
      for (const [method, text] of steps) {
        const [ours, theirs] = [memo[method](text), model[method](text)];
        if (method === "has") expect(ours).toBe(theirs);
        expect(memo.size).toBe(model.size);
      }
    }),
    { seed: 1 },
  );
});
