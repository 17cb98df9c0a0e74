import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "termgate-check-"));
const termgate = (...args) =>
  spawnSync(process.execPath, [resolve("bin/termgate.js"), ...args], { cwd: folder, encoding: "utf8" });

beforeAll(() => {
  termgate("sample", "clean", "--students", "40");
  termgate("sample", "faulty", "--students", "40", "--mistakes", "every-record");
});
afterAll(() => rmSync(folder, { recursive: true }));

test("an accepted set exits 0", () => {
  const { status, stdout } = termgate("check", "clean");
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Verdict: accepted\n/);
  expect(stdout).toMatch(/U86267SX.DAT +SX +120 +120 +0\n/);
});

test("a rejected set exits 1, with a few examples of each edit and exact totals", () => {
  const { status, stdout } = termgate("check", "faulty");
  expect(status).toBe(1);
  expect(stdout).toMatch(/\n24 errors {2}CB00-value\n(.*\n){11} +and 19 more/);
});

test("--tolerance takes a count or a share", () => {
  writeFileSync(join(folder, "stray.txt"), "SX861267   NOBODY\n");
  const verdictWith = (given) =>
    JSON.parse(termgate("check", "--json", "--tolerance", given, "clean", "stray.txt").stdout).verdict;
  expect(["1", "1%", "0.1%"].map(verdictWith)).toEqual(["partly_accepted", "partly_accepted", "rejected"]);
});

test("--json lists every finding with the fields that scripts rely on", () => {
  const { findings, records, verdict, notRun } = JSON.parse(termgate("check", "--json", "faulty").stdout);
  expect([verdict, records.SX]).toEqual(["rejected", { read: 120, rejected: 120 }]);
  expect(notRun).toContainEqual({ edit: "SB12-known-school", reason: "No high school code table has been loaded." });
  const ofEdit = findings.filter(({ edit }) => edit === "CB00-value");
  expect(ofEdit).toHaveLength(24);
  expect(ofEdit[0]).toMatchObject({
    kind: "field",
    severity: "error",
    file: "U86267SX.DAT",
    line: 3,
    record: "SX",
    college: "861",
    elements: ["CB00"],
  });
});

test("findings have their values, and full ids only with --full-ids", () => {
  const firstOf = (...flags) =>
    JSON.parse(termgate("check", "--json", ...flags, "faulty").stdout).findings.find(
      ({ edit }) => edit === "CB00-value",
    );
  const line = readFileSync(join(folder, "faulty/U86267SX.DAT"), "utf8").split("\n")[2];
  const fullId = /\d{9}/.exec(line.slice(11))[0];
  expect(firstOf().message).toContain(`"${firstOf().values.CB00}"`);
  expect(firstOf("--full-ids")).toEqual({ ...firstOf(), fullId });
  expect(termgate("check", "--json", "faulty").stdout).not.toContain(fullId);
  expect(termgate("check", "--full-ids", "faulty").stdout).toContain(`id ${fullId}`);
});

test("--json lists a file of several record types in line order", () => {
  const files = ["SB", "SX", "CB"].map((code) => readFileSync(join(folder, `faulty/U86267${code}.DAT`)));
  writeFileSync(join(folder, "joined.txt"), Buffer.concat(files));
  const { findings } = JSON.parse(termgate("check", "--json", "joined.txt").stdout);
  const lines = findings.flatMap(({ line }) => line ?? []);
  expect(lines).toEqual(lines.toSorted((a, b) => a - b));
  expect(lines).toEqual(expect.arrayContaining([1, 40, 41, 161]));
});

test.each([
  [["check", "absent.dat"], "Cannot read absent.dat: there is no such file."],
  [["check", "--age-date", "2026-02-30", "clean"], "--age-date must be a date written YYYY-MM-DD."],
  [["check", "--tolerance", "101%", "clean"], "--tolerance must be a number of records"],
  [["check", "--top-codes", "clean/U86267SB.DAT", "clean"], "Cannot use clean/U86267SB.DAT"],
  [["sample", "clean"], "already exists"],
])("%j cannot run, says why and exits 2", (args, says) => {
  expect(termgate(...args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(says) });
});

test("the TX file that it writes matches its set, and not one with another count", () => {
  const { stdout } = termgate("transmittal", "clean");
  expect(stdout).toContain("TX860267SX00000120U86267SXDAT\r\n");
  writeFileSync(join(folder, "right.txt"), stdout);
  writeFileSync(join(folder, "wrong.txt"), stdout.replace("SX00000120", "SX00000121"));
  expect(termgate("check", "clean", "right.txt").status).toBe(0);
  expect(termgate("check", "clean", "wrong.txt")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("wrong.txt:"),
  });
});
