import Papa from "papaparse";
import { beforeAll, expect, test } from "vitest";
import { reviewer, staffOf } from "@/lib/access/testing/actors";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { db } from "@/lib/platform/db/client";
import { downloadFindingsCsv } from "../downloads/download-findings-csv";
import { downloadRecordsCsv } from "../downloads/download-records-csv";
import { totalsOfEdits } from "./edit-totals";
import { getSummary } from "./get-summary";
import { listFindings } from "./list-findings";
import { listRecords } from "./list-records";
import { send } from "./testing/send";
import { TermFiles } from "./testing/term-files";

const set = new TermFiles(["861", "862"], 300);
const [own, others] = ["861", "862"].map((college) => set.linesOf("SB", college));
const rowsIn = (code) => set.lines[code].map((_, index) => set.row(code, index + 1));
const creditCourses = rowsIn("CB").flatMap(({ CB00, CB04 }) => (CB04 === "N" ? [] : CB00));
const creditStudents = rowsIn("SX").flatMap(({ CB00, SB00 }) => (creditCourses.includes(CB00) ? SB00 : []));
const takesCredit = (line) => creditStudents.includes(set.row("SB", line).SB00);
const ownUnknown = own.filter(takesCredit).slice(10, 130);
const unknownZip = [...ownUnknown, ...others.filter(takesCredit).slice(0, 3)];
const edit = "SB08-unknown-share";
let id, district, college;

const linesOf = ({ records }) => records.map(({ line }) => line);
const rowsOf = async (download) =>
  Papa.parse(await new Response((await download).body).text(), { header: true, skipEmptyLines: true }).data;

beforeAll(async () => {
  [district, college] = [await staffOf("ca-860"), await staffOf("ca-861")];
  for (const line of [...own, ...others])
    set.change("SB", line, { SB08: unknownZip.includes(line) ? "XXXXXXXXX" : "90630XXXX" });
  for (const line of own) set.change("SB", line, { SB29: "YY".padEnd(21, "N") });
  for (const line of ownUnknown.slice(0, 7)) set.change("SB", line, { SB29: "X".padEnd(21, "N") });
  for (const line of own.slice(0, 3)) set.change("SB", line, { SB04: "Z" });
  set.change("SB", own[3], { SB04: "" });
  set.change("SB", own[4], { SB36: "Q" });
  set.change("SB", others[5], { SB04: "Z" });
  id = await send(district, { windowId: (await openTestWindow()).id, files: set.files() });
});

test("a quality edit lists the records that it counted, within the caller's part", async () => {
  const all = await listRecords(district, id, { edit, pageSize: 500 });
  expect([all.record, all.total, linesOf(all)]).toEqual(["SB", 123, unknownZip]);
  expect(all.records[0].values).toEqual({ SB08: "XXXXXXXXX" });
  expect(linesOf(await listRecords(college, id, { edit, pageSize: 500 }))).toEqual(ownUnknown);
  expect(await listRecords(district, id, { edit, college: "861", pageSize: 5 })).toMatchObject({ total: 120 });
});

test("every quality edit that can be listed gives as many records as it counted", async () => {
  const { listable, colleges } = await getSummary(college, id);
  expect(listable).toContain(edit);
  for (const measure of colleges[0].quality) {
    const listing = listRecords(college, id, { edit: measure.edit, pageSize: 5000 });
    if (listable.includes(measure.edit)) expect((await listing).records, measure.edit).toHaveLength(measure.count);
    else await expect(listing).rejects.toMatchObject({ kind: "forbidden" });
  }
});

test("an edit that needs at least some share also lists the records that fell short", async () => {
  const { records } = await listRecords(college, id, { edit: "SB29-reported-share", missed: "true", pageSize: 500 });
  expect(linesOf({ records })).toEqual(ownUnknown.slice(0, 7));
  await expect(listRecords(college, id, { edit, missed: "true" })).rejects.toMatchObject({ kind: "invalid" });
});

test.each([
  [{ element: "SB04", value: "Z" }, own.slice(0, 3)],
  [{ element: "SB04", value: "z" }, []],
  [{ element: "SB04" }, [own[3]]],
  [{ edit: "SB04-value" }, own.slice(0, 4)],
  [{ edit: "SB04-value", element: "SB04", value: "Z", status: "accepted" }, []],
])("records filtered by %j", async (filter, lines) => {
  expect(linesOf(await listRecords(college, id, filter))).toEqual(lines);
});

test.each([
  [{ element: "SB00", value: "D00000001" }, "forbidden"],
  [{ element: "SB36", value: "Q" }, "forbidden"],
  [{ element: "SB36" }, "forbidden"],
  [{ element: "SB99", value: "1" }, "invalid"],
  [{ value: "X" }, "invalid"],
  [{ edit: "no-such-edit" }, "invalid"],
])("the filter %j is refused as %s, in a list and in a download", async (filter, kind) => {
  await expect(listRecords(college, id, filter)).rejects.toMatchObject({ kind });
  await expect(downloadRecordsCsv(college, id, { ...filter, ids: "full" })).rejects.toMatchObject({ kind });
});

test("the CSV has the same records, and full ids only by an audited reveal", async () => {
  const masked = await rowsOf(downloadRecordsCsv(college, id, { edit }));
  const ids = ownUnknown.map((line) => set.row("SB", line).SB00);
  expect(masked.map((row) => row.SB00)).toEqual(ids.map((full) => `*****${full.slice(-4)}`));
  expect(masked[0]).toMatchObject({ SB08: "XXXXXXXXX", SB36: "****", Line: String(ownUnknown[0]) });
  await expect(downloadRecordsCsv(await reviewer(), id, { edit, ids: "full" })).rejects.toMatchObject({
    kind: "forbidden",
  });

  const full = await rowsOf(downloadRecordsCsv(college, id, { edit, ids: "full" }));
  expect(full.map((row) => row["Full id"])).toEqual(ids);
  expect(full[0].SB36).toBe("****");
  const reveals = await db().auditEntry.findMany({ where: { actorId: college.id, action: "reveal.exported" } });
  expect(reveals).toMatchObject([{ summary: expect.stringContaining(`the SB records of ${edit}`) }]);
});

test("a finding has its values, masked as its message is, and a download has a column for each", async () => {
  const { findings } = await listFindings(college, id, { severity: "error" });
  const valuesOf = (edit) => findings.filter((finding) => finding.edit === edit).map(({ values }) => values);
  expect(valuesOf("SB04-value")).toEqual([{ SB04: "Z" }, { SB04: "Z" }, { SB04: "Z" }, { SB04: "" }]);
  expect(valuesOf("SB36-value")).toEqual([{ SB36: "(hidden)" }]);
  const rows = await rowsOf(downloadFindingsCsv(college, id, { edit: "SB04-value" }));
  expect(rows.map((row) => row.SB04)).toEqual(["Z", "Z", "Z", ""]);
});

test("an edit's tally counts the caller's own bad values", async () => {
  const tallyOf = async (actor) =>
    totalsOfEdits((await getSummary(actor, id)).colleges).find(({ edit }) => edit === "SB04-value").tally;
  const blank = { values: { SB04: "" }, count: 1 };
  expect(await tallyOf(college)).toEqual([{ values: { SB04: "Z" }, count: 3 }, blank]);
  expect(await tallyOf(district)).toEqual([{ values: { SB04: "Z" }, count: 4 }, blank]);
});
