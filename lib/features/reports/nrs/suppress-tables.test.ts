import fc from "fast-check";
import { expect, test } from "vitest";
import { buildTables } from "@/lib/states/washington/nrs/build-tables";
import { anyLearners, periodsOf } from "@/lib/states/washington/nrs/testing/periods";
import { findSolvable, suppressLinked } from "../suppress-linked";
import { sumsAmong, suppressTables } from "./suppress-tables";

/** The sums of a square table whose cells are named by row and column. */
function sumsOfSquare(size: number) {
  const places = [...Array(size).keys()];
  return places.flatMap((line) => [
    { total: `row ${line}`, parts: places.map((other) => `${line}${other}`) },
    { total: `column ${line}`, parts: places.map((other) => `${other}${line}`) },
  ]);
}

test("a cell that joins two hidden rectangles can be solved for, so more is hidden", () => {
  const sums = sumsOfSquare(4);
  const small = ["00", "01", "10", "11", "22", "23", "32", "33", "12"];
  expect(findSolvable(sums, new Set(small))).toEqual(["12"]);

  const countOf = (cell: string) => (small.includes(cell) ? 7 : 50);
  const counts = new Map(sums.flatMap(({ parts }) => parts.map((cell) => [cell, countOf(cell)] as const)));
  for (const { total, parts } of sums)
    counts.set(
      total,
      parts.map(countOf).reduce((sum, count) => sum + count),
    );
  const hidden = suppressLinked(counts, sums);
  expect([...hidden]).toEqual(expect.arrayContaining(small));
  expect(findSolvable(sums, hidden)).toEqual([]);
});

test("the state's tables show no small count, and none can be worked out from the rest", async () => {
  await fc.assert(
    fc.asyncProperty(anyLearners(900), async (learners) => {
      const periods = await periodsOf(learners);
      const nrs = buildTables(periods, (counts) => {
        const hidden = suppressTables(counts);
        expect(findSolvable(sumsAmong(counts), hidden)).toEqual([]);
        return hidden;
      });
      for (const { rows, columns } of nrs.tables) {
        const counts = rows.flatMap(({ cells }) =>
          columns.flatMap(({ id, kind }) => (kind === "count" ? [cells[id]] : [])),
        );
        expect(counts.filter((count) => typeof count === "number" && count > 0 && count < 10)).toEqual([]);
      }
      for (const { cells } of nrs.tables.find(({ id }) => id === "4")!.rows) {
        if (cells.B === "suppressed") expect([cells.D, cells.J, cells.K]).toEqual(Array(3).fill("suppressed"));
        if (cells.E === "suppressed") expect([cells.J, cells.L, cells.O]).toEqual(Array(3).fill("suppressed"));
      }
      if (learners.length > 100) expect(nrs.participants).toBe(buildTables(periods).participants);
    }),
    { seed: 16, numRuns: 12 },
  );
});
