import fc from "fast-check";
import { expect, test } from "vitest";
import { sum, SUPPRESS } from "./suppress";

const _ = null;

test.each([
  ["nothing small", [10, 0, 40], [10, 0, 40]],
  ["one small group takes the next smallest with it", [50, 9, 20, 0], [50, _, _, 0]],
  ["two small groups that add up to ten cover each other", [50, 4, 6, 20], [50, _, _, 20]],
  ["two that add up to less do not", [50, 4, 5, 20], [50, _, _, _]],
  ["a small total hides its zeros too", [3, 0, 0], [_, _, _]],
  ["ten groups of one are not hidden by their sum", [...Array(10).fill(1), 30, 40], [...Array(11).fill(_), 40]],
  ["nobody at all", [0, 0], [0, 0]],
])("%s", (_name, counts, shown) => {
  expect(SUPPRESS.parts(counts)).toEqual(shown);
});

test("a total is hidden from 1 to 9", () => {
  expect([0, 1, 9, 10].map(SUPPRESS.total)).toEqual([0, _, _, 10]);
});

test("few failures hide a group's successes, and another group's with them", () => {
  const groups = [
    { count: 100, successes: 97 },
    { count: 40, successes: 20 },
    { count: 200, successes: 100 },
  ];
  expect(SUPPRESS.outcomes(groups)).toEqual([{ count: 100, successes: _ }, { count: 40, successes: _ }, groups[2]]);
});

const size = fc.oneof(fc.nat(2), fc.nat(12), fc.nat(60));
const SEEDED = { seed: 7, numRuns: 2000 };

function expectSafe(counts, shown) {
  expect(shown.map((count, index) => count ?? counts[index])).toEqual(counts);
  expect(shown.filter((count) => count > 0 && count < 10)).toEqual([]);
  const hidden = shown.filter((count) => count === null).length;
  if (hidden === 0 || hidden === counts.length) return;
  const bySubtraction = sum(counts) - sum(shown.map(Number));
  expect(hidden).toBeGreaterThan(1);
  expect(bySubtraction).toBeGreaterThanOrEqual(Math.max(10, hidden + 1));
}

test("no small group is shown or left by subtraction from the total", () => {
  const property = fc.property(fc.array(size, { maxLength: 14 }), (counts) =>
    expectSafe(counts, SUPPRESS.parts(counts)),
  );
  fc.assert(property, SEEDED);
});

test("the same holds for a table's groups, its successes and its failures", () => {
  const property = fc.property(fc.array(fc.tuple(size, size), { maxLength: 10 }), (pairs) => {
    const shown = SUPPRESS.outcomes(pairs.map(([won, lost]) => ({ count: won + lost, successes: won })));
    expectSafe(
      pairs.map(sum),
      shown.map(({ count }) => count),
    );
    expectSafe(
      pairs.map(([won]) => won),
      shown.map(({ successes }) => successes),
    );
    expectSafe(
      pairs.map(([, lost]) => lost),
      shown.map(({ count, successes }) => (successes === null ? null : count - successes)),
    );
  });
  fc.assert(property, SEEDED);
});
