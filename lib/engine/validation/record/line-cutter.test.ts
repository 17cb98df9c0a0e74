import fc from "fast-check";
import { expect, test } from "vitest";
import { getRecordType } from "@/lib/engine/rules/lookup";
import { shippedRules } from "@/lib/states";
import { line } from "@/lib/states/california/testing/build-set";
import { ANY_TERM } from "@/lib/engine/rules/values";
import { cutValue } from "./cut-value";
import { compileFieldCheck } from "./field-check";
import { LineCutter } from "./line-cutter";

test.each(["SB", "SX", "XB"])("what it remembers of earlier %s lines never changes a value or its outcome", (code) => {
  const type = getRecordType(shippedRules, code);
  const checks = type.elements.map((element) => compileFieldCheck(type, element, ANY_TERM));
  const used = type.elements.flatMap(({ unused }, slot) => (unused ? [] : slot));
  const values = [];
  let faults = [];
  const cutter = new LineCutter(type.elements, used, checks, values, (slot, severity) => faults.push([slot, severity]));
  const change = fc.tuple(fc.nat(type.length - 1), fc.constantFrom(..."09AX \t\0éā\u0130\udce9"));

  fc.assert(
    fc.property(fc.array(change, { maxLength: 6 }), fc.nat(type.length * 3), fc.nat(12), (changes, length, after) => {
      const units = line(code).split("");
      for (const [column, unit] of changes) units[column] = unit;
      const text = units.join("").slice(0, length);
      faults = [];
      const file = Buffer.from(`ZZZ${text}${"Z".repeat(after)}`);
      const piece = { bytes: new DataView(file.buffer, file.byteOffset, file.length), length: file.length };
      cutter.cut(/^[\0-\x7f]*$/.test(text) && after > 0 ? { text, piece, offset: 3 } : { text });
      const expected = type.elements.map(({ start, width }) => cutValue(text, start, width));
      expect(used.map((slot) => values[slot])).toEqual(used.map((slot) => expected[slot]));
      expect(faults).toEqual(used.map((slot) => [slot, checks[slot]?.(expected[slot])]).filter(([, fault]) => fault));
    }),
    { seed: 1, numRuns: 1500 },
  );
});
