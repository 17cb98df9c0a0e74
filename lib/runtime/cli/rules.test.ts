import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "termgate-rules-"));
const write = (name, text) => writeFileSync(join(folder, name), text);
const termgate = (...args) =>
  spawnSync(process.execPath, [resolve("bin/termgate.js"), ...args], { cwd: folder, encoding: "utf8" });

beforeAll(() => void termgate("sample", "fall", "--students", "20"));
afterAll(() => rmSync(folder, { recursive: true }));

test("a refused set makes rules test exit 1 and check exit 2, with the line and the reason", () => {
  write("bad.yaml", "name: Bad\nextends: ca\nrecords:\n  SB:\n    elements:\n      SB00: { protection: none }\n");
  const said = expect.stringContaining("bad.yaml:6: SB00 cannot have weaker protection");
  expect(termgate("rules", "test", "bad.yaml")).toMatchObject({ status: 1, stdout: said });
  expect(termgate("check", "--rules", "bad.yaml", "fall")).toMatchObject({ status: 2, stderr: said });
});

test("a draft from the state's report rejects what the state did", () => {
  const sections = readFileSync(join(folder, "fall/U86267XB.DAT"), "utf8");
  write("fall/U86267XB.DAT", `${sections.slice(0, 52)}7${sections.slice(53)}`);
  write("fall/errors.csv", "File Type,Record Number,Data Element,Error Description\nXB,1,XB08,INVALID VALUE\n");
  const { stdout } = termgate("reconcile", "--json", "--state-report", "fall/errors.csv", "--draft", "d.yaml", "fall");
  const stateOnly = [{ record: "XB", line: 1, elements: ["XB08"] }];
  expect(JSON.parse(stdout)).toMatchObject({ both: [], stateOnly, termgateOnly: [] });

  rmSync(join(folder, "fall/errors.csv"));
  const { status, stdout: report } = termgate("check", "--rules", "d.yaml", "fall");
  expect([status, report]).toEqual([1, expect.stringContaining("1 error  XB08-refused-7")]);
  expect(report).toContain("SB and SX get all of the state's published edits.");
});
