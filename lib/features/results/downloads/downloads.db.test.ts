import { BlobReader, TextWriter, ZipReader } from "@zip.js/zip.js";
import Papa from "papaparse";
import { beforeAll, expect, test } from "vitest";
import { reviewer, staffOf } from "@/lib/access/testing/actors";
import { db } from "@/lib/platform/db/client";
import { sheetsOf } from "@/lib/engine/spreadsheet/testing/sheets-of";
import { getSummary } from "../queries/get-summary";
import { send } from "../queries/testing/send";
import { TermFiles } from "../queries/testing/term-files";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { downloadFindingsCsv } from "./download-findings-csv";
import { downloadTransmittal } from "./download-transmittal";
import { downloadWorkbook } from "./download-workbook";

const set = new TermFiles(["861", "862"], 1000);
const [student] = set.linesOf("SB", "861");
const enrollments = set.linesOf("SX", "862");
let id, window, district, college;

async function rowsOf(download) {
  const text = await new Response((await download).body).text();
  return Papa.parse(text, { header: true, skipEmptyLines: true }).data;
}

beforeAll(async () => {
  window = await openTestWindow();
  [district, college] = [await staffOf("ca-860"), await staffOf("ca-861")];
  set.change("SB", student, { SB04: "Q", SB32: "=1+1" });
  set.change("CB", 1, { CB04: "Q" });
  for (const line of enrollments) set.change("SX", line, { SX04: "ZZ", SX03: "12.5" });
  id = await send(district, {
    windowId: window.id,
    files: [...set.files(), { name: "empty.dat", bytes: Buffer.from("") }],
  });
});

test("the CSV holds every finding once, however many batches that takes", async () => {
  const lines = (await rowsOf(downloadFindingsCsv(district, id))).filter(
    (row) => row.Edit === "SX04-value" && row.Line,
  );
  expect(enrollments.length).toBeGreaterThan(1000);
  expect(lines.map((row) => Number(row.Line))).toEqual(enrollments);
});

test("a college's CSV holds its own findings, masked, with a formula as text", async () => {
  const rows = await rowsOf(downloadFindingsCsv(college, id));
  expect(rows.map((row) => [row.College, row.Edit]).sort()).toEqual([
    ["861", "CB04-value"],
    ["861", "SB04-value"],
  ]);
  expect(rows.find((row) => row.Record === "SB").About).toMatch(/^'=1\+1, /);
  expect(JSON.stringify(rows)).not.toContain(set.row("SB", student).SB00);
});

test("full ids need permission, and are audited as a reveal", async () => {
  const query = { ids: "full", edit: "SB04-value" };
  await expect(downloadFindingsCsv(await reviewer(), id, query)).rejects.toMatchObject({ kind: "forbidden" });
  const permitted = await reviewer({ canRevealProtected: true });
  expect(await rowsOf(downloadFindingsCsv(permitted, id, query))).toMatchObject([
    { "Full id": set.row("SB", student).SB00 },
  ]);
  const entries = await db().auditEntry.findMany({ where: { actorId: permitted.id }, orderBy: { id: "asc" } });
  expect(entries.map(({ action }) => action)).toEqual(["reveal.exported", "download.findings"]);
});

test("the workbook gives each finding to one office", async () => {
  const { Summary, ...offices } = await sheetsOf((await downloadWorkbook(district, id)).body);
  const recordsOf = ([headings, ...rows]) =>
    [...new Set(rows.map((row) => row[headings.indexOf("Record")] ?? ""))].sort();
  expect(recordsOf(offices.Instruction)).toContain("CB");
  expect(recordsOf(offices.Admissions)).toContain("SB");
  expect(recordsOf(offices["MIS office"])).toEqual([""]);
  const listed = Object.values(offices).reduce((sum, rows) => sum + rows.length - 1, 0);
  expect(listed).toBe((await rowsOf(downloadFindingsCsv(district, id))).length);
  expect(Summary).toContainEqual(["Verdict", "rejected"]);
});

test("each office's sheet has filters over all its rows, under frozen headings", async () => {
  const zip = new ZipReader(new BlobReader(await new Response((await downloadWorkbook(college, id)).body).blob()));
  const sheet = (await zip.getEntries()).find(({ filename }) => filename === "xl/worksheets/sheet2.xml");
  expect(await sheet.getData(new TextWriter())).toMatch(/state="frozen".*<\/sheetData><autoFilter ref="A1:L2"\/>/);
});

test("a college's workbook says nothing of another", async () => {
  const sheets = await sheetsOf((await downloadWorkbook(college, id)).body);
  expect(Object.keys(sheets)).toEqual(["Summary", "Admissions", "Instruction"]);
  expect(JSON.stringify(sheets)).not.toMatch(/"862"|SX04|empty\.dat/);
});

test("the TX file of a set passes when it is sent with that set", async () => {
  const files = new TermFiles(["861"]).files();
  const basedOn = await send(college, { windowId: window.id, files });
  const { name, body } = await downloadTransmittal(college, basedOn);
  const withTx = await send(college, { basedOn, files: [{ name, bytes: Buffer.from(body) }] });
  expect(await getSummary(college, withTx)).toMatchObject({
    verdict: "accepted",
    records: { TX: { read: 5, rejected: 0 } },
  });
});
