import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { sidOf, smallSnapshot } from "@/lib/features/reports/washington/testing/small-snapshot";
import { DAILY, scheduleLines } from "@/lib/states/california/ftes/testing/schedule-lines";

const folder = mkdtempSync(join(tmpdir(), "termgate-report-"));
const report = (...args) =>
  spawnSync(process.execPath, [resolve("bin/termgate.js"), "report", ...args], { cwd: folder, encoding: "utf8" });

beforeAll(async () => {
  const lines = scheduleLines([{ enrollments: [{}, {}, { SX04: "Z" }] }, { section: DAILY, sessions: ["01050"] }]);
  writeFileSync(join(folder, "term.dat"), lines.join("\n"));
  writeFileSync(join(folder, "STUDENT.csv"), "COLLEGE,YRQ,SID\n080,C672,009123450\n");
  writeFileSync(join(folder, "wabers.xlsx"), (await smallSnapshot("080", "C672")).bytes);
});
afterAll(() => rmSync(folder, { recursive: true }));

test("FTES is estimated whatever the verdict, and is called an estimate", () => {
  const { status, stdout } = report("--json", "--multiplier", "14", "term.dat");
  expect([status, JSON.parse(stdout)]).toMatchObject([0, { verdict: "rejected", ftes: { total: 0.36 } }]);
  const text = report("--rate", "5000", "term.dat").stdout;
  expect(text).toMatch(/^Estimated: 0.40 FTES \(\$2,000\)/);
  expect(text).toMatch(/SX04-value: 0.10 FTES \(\$500\)[^]*estimate from MIS files[^]*Unconfirmed formulas/);
});

test("the federal tables come as JSON, as text and as a workbook, with ids masked", () => {
  const { stdout } = report("--json", "--post-test-hours", "20", "--xlsx", "nrs.xlsx", "wabers.xlsx");
  const lists = { "post-test-due": [{ hours: 25 }], "one-short": [{ hours: 11.75 }] };
  expect(JSON.parse(stdout).nrs).toMatchObject({ participants: 5, periods: 5, withGain: 2, lists });
  expect(stdout).not.toContain(sidOf(5));
  expect(readFileSync(join(folder, "nrs.xlsx")).includes("xl/worksheets/sheet5.xml")).toBe(true);
  expect(report("wabers.xlsx").stdout).toMatch(/\nGrand total +5 +1 +217 +2 +0 +n\/a +0 +2 +50.00% /);
});

test.each([
  [["STUDENT.csv"], /These are wa-student files/],
  [["--multiplier", "35", "term.dat"], /--multiplier must be a number from 1 to 17.5/],
])("report %j cannot run", (args, message) => {
  expect(report(...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
