import fc from "fast-check";
import { expect, test } from "vitest";
import { storableText } from "@/lib/platform/db/storable";
import { PackedRows, packRows } from "./packed-rows";

const COLUMNS = { plain: ["plain"], repeating: ["repeating"], bulky: [] };

test("any text comes back from a block as PostgreSQL could have held it", () => {
  const text = fc.string({ unit: fc.constantFrom(..."aaaaaa ,]é", '"', "\\", "\n", "\t", "\0", "\ud800", "😀") });
  const rows = fc.array(fc.record({ plain: text, repeating: fc.oneof(text, fc.constant("")) }), { minLength: 1 });
  fc.assert(
    fc.property(rows, (given) => {
      expect(new PackedRows(packRows(given, COLUMNS)).filter()).toEqual(
        given.map(({ plain, repeating }) => ({ plain: storableText(plain), repeating: storableText(repeating) })),
      );
    }),
    { seed: 14, numRuns: 2000 },
  );
});
