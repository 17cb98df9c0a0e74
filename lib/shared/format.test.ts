import { expect, test } from "vitest";
import { formatBytes } from "./format";

test("sizes take the nearest unit", () => {
  expect([0, 1, 999, 1000, 1_250_000, 2e9].map(formatBytes)).toEqual([
    "0 bytes",
    "1 byte",
    "999 bytes",
    "1 kB",
    "1.3 MB",
    "2 GB",
  ]);
});
