import { expect, test } from "vitest";
import { collect } from "@/lib/engine/intake/testing/read-file";
import { csvStream, xlsxStream } from ".";
import { sheetsOf } from "./testing/sheets-of";

test("CSV quotes what it must and keeps formulas as text", async () => {
  const csv = await collect(
    csvStream([
      ["a,b", 'c"d', "e\nf", "007", null, -2, "-2.5", "é"],
      ["=1+1", "+A", "-A\n", "@A", " =A", "\tA"],
    ]),
  );
  expect(csv.toString()).toBe(
    `\ufeff"a,b","c""d","e\nf",007,,-2,-2.5,é\r\n"'=1+1","'+A","'-A\n","'@A","' =A","'\tA"\r\n`,
  );
});

test("XLSX keeps any text as it is", async () => {
  const row = ["007", "=1+1", '<a b="c">&', "a\r\nb\0\x1b", "_x0041_", " é𠮷 ", "", "9.01E+08"];
  expect(await sheetsOf(xlsxStream([{ name: "Findings", rows: [["Heading"], row, [12.5]] }]))).toEqual({
    Findings: [["Heading"], row, ["12.5"]],
  });
});

test("sheet names follow Excel's rules", async () => {
  const names = ["a/b:[c]", "x".repeat(40), "X".repeat(40), "''", "history", "R&D"];
  const sheets = await sheetsOf(xlsxStream(names.map((name) => ({ name, rows: [] }))));
  expect(Object.keys(sheets)).toEqual([
    "a b  c",
    "x".repeat(31),
    `${"X".repeat(27)} (2)`,
    "Sheet",
    "history (2)",
    "R&D",
  ]);
});

test("rows past a sheet's limit go on in another, under the same headings", async () => {
  const rows = ["id", "1", "2", "3", "4"].map((cell) => [cell]);
  expect(await sheetsOf(xlsxStream([{ name: "A", rows }], 3))).toEqual({
    A: [["id"], ["1"], ["2"]],
    "A (2)": [["id"], ["3"], ["4"]],
  });
});

const writers = [
  ["CSV", csvStream],
  ["XLSX", (rows) => xlsxStream([{ name: "A", rows }])],
];

test.each(writers)("%s starts before the rows end, and stops them when the download is canceled", async (_, write) => {
  let stopped = false;
  async function* endless() {
    try {
      for (let row = 0; ; row++) yield [`row ${row}`];
    } finally {
      stopped = true;
    }
  }
  const reader = write(endless()).getReader();
  for (let chunk = 0; chunk < 4; chunk++) expect((await reader.read()).value.length).toBeGreaterThan(0);
  await reader.cancel();
  await expect.poll(() => stopped, { timeout: 10_000 }).toBe(true);
});

test.each(writers)("%s fails when its rows do, so that a short file cannot pass for a whole one", async (_, write) => {
  async function* failing() {
    for (let row = 0; row < 500; row++) yield ["a"];
    throw new Error("The query failed.");
  }
  await expect(collect(write(failing()))).rejects.toThrow("The query failed.");
});
