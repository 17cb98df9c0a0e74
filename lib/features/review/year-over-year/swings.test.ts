import { expect, test } from "vitest";
import { isSwingInShare, isSwingInTotal } from "./swings";

test.each([
  [20_000, 17_000, true],
  [20_000, 17_001, false],
  [20_000, 23_000, true],
  [40, 25, false],
  [12, 0, true],
  [0, 3, false],
  [0, 0, false],
])("a total that goes from %i to %i: %s", (earlier, now, expected) => {
  expect(isSwingInTotal(earlier, now)).toBe(expected);
});

test.each([
  [2000, 3000, 20_000, true],
  [2000, 2999, 20_000, false],
  [50, 62, 100, false],
  [3, 40, 100, true],
  [100, 100, 100, false],
])("a share that goes from %i to %i of %i: %s", (earlier, now, total, expected) => {
  expect(isSwingInShare({ count: earlier, total }, { count: now, total })).toBe(expected);
});
