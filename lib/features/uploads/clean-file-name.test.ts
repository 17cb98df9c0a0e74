import { expect, test } from "vitest";
import { cleanFileName } from "./clean-file-name";

test.each([
  ["U86267SB.DAT", "U86267SB.DAT"],
  ['<b>"fall" =1+1.dat', '<b>"fall" =1+1.dat'],
  ["C:\\exports\\fall/U86267SB.DAT", "U86267SB.DAT"],
  ["two\r\nlines\0.dat", "two lines .dat"],
  ["gpj.\u202Eexe", "gpj.exe"],
  ["fix 900123456.dat", "fix xxxxx3456.dat"],
  ["fix 900-12-3456.dat", "fix xxx-xx-3456.dat"],
  ["9001\u200B23456.dat", "xxxxx3456.dat"],
  ["SB_20261221120000.dat", "SB_20261221120000.dat"],
  ["folder/", "unnamed"],
])("%j is kept as %j", (name, kept) => {
  expect(cleanFileName(name)).toBe(kept);
});

test("a long name keeps its ending", () => {
  const kept = cleanFileName(`${"a".repeat(500)}.xlsx`);
  expect(kept).toHaveLength(200);
  expect(kept).toMatch(/a\.xlsx$/);
});
