import { expect, test } from "vitest";
import { formatBytes, formatDate, formatDateTime } from "./format";

test("a calendar day stays that day, and a moment is given in Pacific time", () => {
  expect(formatDate("2026-08-24")).toBe("Aug 24, 2026");
  expect(formatDate("2026-08-24T03:05:00Z")).toBe("Aug 23, 2026");
  expect(formatDateTime("2026-08-24T03:05:00Z")).toBe("Aug 23, 2026, 8:05 PM PDT");
});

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
