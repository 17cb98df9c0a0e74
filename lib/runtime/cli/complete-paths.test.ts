import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { smallSnapshot } from "@/lib/features/reports/washington/testing/small-snapshot";
import { completePaths } from "./complete-paths";

let folder: string;

function save(name: string, content: string | Uint8Array) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "termgate-complete-"));
  vi.spyOn(console, "log").mockImplementation(() => undefined);
});

afterEach(() => {
  rmSync(folder, { recursive: true });
  process.exitCode = undefined;
});

test("a workbook becomes a folder of completed tables, and a rejected one exits 1", async () => {
  const { name, bytes } = await smallSnapshot("080", "C672", "all reportable");
  const output = join(folder, "completed");
  await completePaths([save(name, bytes)], { output });
  expect(readdirSync(output)).toEqual([
    "tblBarriers.csv",
    "tblEntryStatus.csv",
    "tblHours.csv",
    "tblStudent.csv",
    "tblTesting.csv",
  ]);
  expect(readFileSync(join(output, "tblHours.csv"), "utf8").split("\r\n")[1]).toBe(
    "00912345001,080,2,C67,40,40,0,,1,C672",
  );
  expect(process.exitCode).toBe(1);
  await expect(completePaths([join(folder, name)], { output: join(folder, "one.csv") })).rejects.toThrow(
    "A CSV file holds one table",
  );
});

test("a file is replaced only when forced", async () => {
  const sent = "COLLEGE;STRM;EMPLID\n80;2267;900000001\n";
  const path = save("STUDENT.csv", sent);
  await expect(completePaths([path], { output: path })).rejects.toThrow("Add --force");
  expect(readFileSync(path, "utf8")).toBe(sent);
  await completePaths([path], { output: path, force: true });
  expect(readFileSync(path, "utf8")).toContain(",080,C67,2,C672,2267,WA080,900000001,00900000001,");
  expect(process.exitCode).toBe(0);
});

test("files with no Washington table are refused", async () => {
  await expect(completePaths([save("empty.csv", "")], { output: join(folder, "out.xlsx") })).rejects.toThrow(
    "no Washington table",
  );
});
