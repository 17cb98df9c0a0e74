import fc from "fast-check";
import { expect, test } from "vitest";
import { getRecordType } from "@/lib/engine/rules/lookup";
import { shippedRules } from "@/lib/states";
import { line } from "@/lib/states/california/testing/build-set";
import { ANY_TERM } from "@/lib/engine/rules/values";
import { RecordReader } from "./record-reader";

test.each([
  ["SB", ["SB00", "SB09", "SB31", "SB32"]],
  ["XB", ["CB00", "CB01", "XB00", "XB01", "XB02", "XB05", "XB06"]],
  ["CB", ["CB00", "CB01", "CB04"]],
  ["EB", ["EB00"]],
])("reading part of %s finds what reading all of it does, wherever the columns shift", (code, ids) => {
  const type = getRecordType(shippedRules, code);
  const [whole, quick] = [
    new RecordReader(shippedRules, type, ANY_TERM),
    new RecordReader(shippedRules, type, ANY_TERM),
  ];
  const readPart = quick.partialReader(ids);
  const seen = (reader) => reader.slotsOf(ids).map((slot) => [reader.values[slot], reader.faulty[slot]]);
  const added = fc.string({ unit: fc.constantFrom(..."05X "), maxLength: 4 });

  fc.assert(
    fc.property(fc.integer({ min: 2, max: type.length }), fc.nat(4), added, (at, removed, text) => {
      const sound = line(code).padEnd(type.length);
      const raw = {
        line: 1,
        type,
        cells: null,
        text: (sound.slice(0, at) + text + sound.slice(at + removed)).trimEnd(),
      };
      whole.read(raw);
      readPart(raw);
      expect(seen(quick)).toEqual(seen(whole));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
