import { expect, test } from "vitest";
import { Random } from "@/lib/states/synthetic/random";
import { california } from "@/lib/states/california";
import { termContext } from "../set/plan";
import { readers } from "../testing/faulty-lines";
import { EditFilter, MOST_FILTERED } from "./edit-filter";

const context = { ...termContext(california.calendar, "267", "2026-10-15"), college: "861" };

test("an edit that is ruled out never fails", () => {
  const random = new Random(5);
  const seen = { ruledOut: 0, failed: 0, both: [] };
  for (const reader of readers) {
    const edits = reader.type.edits.filter(({ guards }) => guards).slice(0, MOST_FILTERED);
    const filter = new EditFilter(edits, reader, context);
    for (let run = 0; run < 700; run++) {
      reader.elements.forEach(({ example, codes = [], width }, slot) => {
        const digits = String(random.between(0, 9999)).padStart(width, "0").slice(-width);
        reader.values[slot] = random.pick([example, "", digits, ...codes.map(({ code }) => code)]);
      });
      const bits = filter.ruledOut();
      edits.forEach(({ id, fails }, at) => {
        const [isRuledOut, doesFail] = [(bits & (1 << at)) !== 0, fails(reader.row, context)];
        seen.ruledOut += Number(isRuledOut);
        seen.failed += Number(doesFail);
        if (isRuledOut && doesFail) seen.both.push(id);
      });
    }
  }
  expect(seen.both).toEqual([]);
  expect(Math.min(seen.ruledOut, seen.failed)).toBeGreaterThan(1000);
});
