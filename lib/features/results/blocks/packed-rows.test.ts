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

test("a part of a value is found in its column's bytes, whichever form the column took", () => {
  for (const other of ["plain", "with\ta tab"]) {
    const block = new PackedRows(packRows([{ plain: 'O"Neil \\ é' }, { plain: other }], COLUMNS));
    expect(block.bytesOf("plain").includes(block.written("plain", '"Neil \\ é'))).toBe(true);
    expect(block.bytesOf("plain").includes(block.written("plain", '"Neal'))).toBe(false);
  }
});

test("rows may give their values in any order, or leave one out", () => {
  const rows = [{ plain: 1, repeating: "a" }, { repeating: "b", plain: 2 }, { plain: 3 }];
  expect(new PackedRows(packRows(rows, COLUMNS)).filter()).toEqual([rows[0], rows[1], { plain: 3, repeating: null }]);
});

test("each form that a stored block may have is read", () => {
  const block = 'number p[1,2]\nlist p["a\\tb","é"]\ntext té "x"\t\nsame r[[{"A":"1"}],[0,0]]\nlarge b{"k":1}\tnull\n';
  expect(new PackedRows(Buffer.from(block)).filter()).toEqual([
    { number: 1, list: "a\tb", text: 'é "x"', same: { A: "1" }, large: { k: 1 } },
    { number: 2, list: "é", text: "", same: { A: "1" }, large: null },
  ]);
});
