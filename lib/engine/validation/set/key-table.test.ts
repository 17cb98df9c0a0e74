import fc from "fast-check";
import { expect, test } from "vitest";
import { Key } from "./key";
import { ABSENT, KeyTable } from "./key-table";
import { KeyMemo } from "./memo";

const key = new Key();

// Characters on either side of a byte's range, and ones that look like a part's first byte or share their low byte.
const unit = fc.constantFrom("a", "\0", "\x01", "\x04", "\u00ff", "\u0100", "\u0161", "\uffff");
const text = fc.oneof(
  { arbitrary: fc.string({ unit, maxLength: 4 }), weight: 8 },
  fc.integer({ min: 62, max: 65 }).map((length) => "\0".repeat(length)),
);
const part = fc.oneof(text, fc.nat(2));

test("it answers as a Map does, whatever a key's parts", () => {
  const parts = fc.tuple(text, fc.array(part, { maxLength: 2 }));
  fc.assert(
    fc.property(fc.array(parts, { minLength: 200, maxLength: 600, size: "max" }), (keys) => {
      const [table, model] = [new KeyTable(), new Map()];
      for (const [position, [owner, rest]] of keys.entries()) {
        key.start(owner);
        for (const value of rest) key[typeof value === "string" ? "addText" : "addNumber"](value);
        const name = JSON.stringify([owner, rest]);
        const expected = model.get(name) ?? ABSENT;
        expect([table.get(key), table.claim(key, position)]).toEqual([expected, expected]);
        if (!model.has(name)) model.set(name, position);
      }
    }),
    { seed: 1, numRuns: 30 },
  );
});

test("it answers as a Map does when keys are sorted by their lead, but for a few", () => {
  const step = fc.record({
    rise: fc.constantFrom(0, 0, 0, 1, 1),
    back: fc.oneof({ arbitrary: fc.constant(0), weight: 30 }, fc.nat(20)),
    rest: fc.nat(70),
    asks: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(step, { minLength: 500 }), fc.constantFrom(0.02, 1), fc.nat(600), (steps, pace, expected) => {
      const [table, model] = [new KeyTable(expected), new Map()];
      let student = 95;
      for (const [position, { rise, back, rest, asks }] of steps.entries()) {
        student += rise * pace;
        const [lead, name] = [String(Math.floor(student) - back), `${Math.floor(student) - back} ${rest}`];
        key.start("861").addText(lead).endLead().addNumber(rest);
        if (asks && back > 0) expect(table.get(key)).toBe(model.get(name) ?? ABSENT);
        expect(table.claim(key, position)).toBe(model.get(name) ?? ABSENT);
        if (!model.has(name)) model.set(name, position);
      }
      for (const [name, position] of model) {
        const [lead, rest] = name.split(" ");
        expect(table.get(key.start("861").addText(lead).endLead().addNumber(Number(rest)))).toBe(position);
      }
    }),
    { seed: 1, numRuns: 30 },
  );
});

test.each([0, 100, 20_000])("it keeps every key as it grows from an expected %i", (expected) => {
  const table = new KeyTable(expected);
  const ids = Array.from({ length: 20_000 }, (_, index) => String(index).padStart(index % 1000 === 0 ? 5000 : 1, "é"));
  ids.forEach((id, index) => table.claim(key.start("861").addText(id), index));
  expect(ids.map((id) => table.get(key.start("861").addText(id)))).toEqual(ids.map((_, index) => index));
  expect(table.get(key.start("862").addText(ids[5]))).toBe(ABSENT);
});

test("a memo answers as a Set does", () => {
  const step = fc.tuple(fc.constantFrom("add", "has", "has", "clear"), fc.constantFrom("", "a", "b"));
  fc.assert(
    fc.property(fc.array(step, { minLength: 20 }), (steps) => {
      const [memo, model] = [new KeyMemo(), new Set()];
      for (const [method, text] of steps) {
        const [ours, theirs] = [memo[method](text), model[method](text)];
        if (method === "has") expect(ours).toBe(theirs);
      }
    }),
    { seed: 1 },
  );
});
