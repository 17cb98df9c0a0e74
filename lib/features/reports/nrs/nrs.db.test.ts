import Papa from "papaparse";
import { beforeAll, expect, test } from "vitest";
import { reviewer, staffOf } from "@/lib/access/testing/actors";
import { certifySubmission } from "@/lib/features/review/certify-submission";
import { decideSubmission } from "@/lib/features/review/decide-submission";
import { submitFiles } from "@/lib/features/submissions/submit-files";
import { runValidation } from "@/lib/features/submissions/validating/run-validation";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { db } from "@/lib/platform/db/client";
import { setReportSettings } from "../set-report-settings";
import { downloadStateTables } from "../washington/download-state-tables";
import { sidOf, smallSnapshot } from "../washington/testing/small-snapshot";
import { downloadNrs, getNrs } from "./get-nrs";
import { downloadNrsStudents, listNrsStudents } from "./list-nrs-students";
import { openProviderNrs, openStateNrs } from "./open-nrs";

let bellevue, state, permitted, windowId;
const sent = {};

const rowsOf = async ({ body }) =>
  Papa.parse<Record<string, string>>(await new Response(body).text(), { header: true, skipEmptyLines: true }).data;
const countAudited = (action: string) => db().auditEntry.count({ where: { action } });

beforeAll(async () => {
  [state, permitted] = [await reviewer(), await reviewer({ canExportConfidential: true, canRevealProtected: true })];
  windowId = (await openTestWindow({ collection: "wa-wabers", term: "C672" })).id;
  for (const provider of ["080", "090", "100"]) {
    const actor = await staffOf(`wa-${provider}`);
    const { id, resultId } = await submitFiles(actor, { windowId, files: [await smallSnapshot(provider, "C672")] });
    await runValidation(resultId);
    sent[provider] = { actor, id };
  }
  bellevue = sent["080"].actor;
});

test("a provider's tables keep the excluded student in B, and leave the portal exact only with permission", async () => {
  const open = await openProviderNrs(state, sent["080"].id);
  const exact = { suppressed: false, nrs: { participants: 5, periods: 5, withGain: 2, gaps: [] } };
  expect([getNrs(state, open), getNrs(permitted, open, "export")]).toMatchObject([exact, exact]);
  expect(getNrs(state, open, "export")).toMatchObject({ suppressed: true, nrs: { participants: null } });
});

test("a cell leads to its students, who leave the portal only with permission", async () => {
  const open = await openProviderNrs(bellevue, sent["080"].id);
  const { title, students } = await listNrsStudents(state, open, { cell: "4 ABE2 E" });
  expect(title).toBe("Table 4, ABE 2, First period of participation, Level gain");
  expect(students).toMatchObject([{ name: "Student 1, Demo", sid: "*******5001", hours: 40 }]);
  await expect(listNrsStudents(state, open, { cell: "4 ABE2 E" }, "export")).rejects.toThrow(/confidential/);
  await expect(downloadNrsStudents(state, open, { cell: "4 ABE2 E" })).rejects.toThrow(/confidential/);
  for (const cell of ["4 ABE2 G", "4 ABE2 J", "9 total B"])
    await expect(listNrsStudents(state, open, { cell })).rejects.toThrow(/cell was not found/);
});

test("the director's lists follow the provider's hours, and give full ids by an audited reveal", async () => {
  const list = async (list, ids = "masked") =>
    rowsOf(await downloadNrsStudents(bellevue, await openProviderNrs(bellevue, sent["080"].id), { list, ids }));
  expect(await list("post-test-due")).toEqual([]);
  await setReportSettings(bellevue, "wa-080", { postTestHours: 25 });
  expect(await list("post-test-due")).toMatchObject([{ SID: "*******5004", Hours: "25" }]);
  expect(await countAudited("reveal.exported")).toBe(0);
  expect(await list("one-short", "full")).toMatchObject([
    { SID: sidOf(5), Note: "12 or more hours: tblHours has 11.75 hours for this period." },
  ]);
  expect(await countAudited("reveal.exported")).toBe(1);
});

test("the state's tables add up the providers, and are exact only for those who may download Category 3", async () => {
  const open = await openStateNrs(state, windowId);
  expect(getNrs(permitted, open)).toMatchObject({ suppressed: true, nrs: { participants: 15, withGain: null } });
  expect((await listNrsStudents(state, open, { cell: "4 total B" })).total).toBe(15);
  await expect(downloadNrs(state, open, true)).rejects.toThrow(/confidential/);
  expect((await downloadNrs(permitted, open, true)).name).toBe("nrs-state-C672.xlsx");
  expect(await countAudited("download.federal-tables")).toBe(1);
});

test("the state downloads the approved providers' completed tables as one set", async () => {
  await expect(downloadStateTables(state, windowId, "all.zip")).rejects.toThrow(/have been approved/);
  for (const provider of ["080", "100"]) {
    await certifySubmission(sent[provider].actor, sent[provider].id, { acknowledgeWarnings: true });
    await decideSubmission(state, sent[provider].id, { decision: "approved" });
  }
  const masked = await rowsOf(await downloadStateTables(state, windowId, "tblStudent.csv"));
  expect(masked.map(({ ORGCODE }) => ORGCODE).sort()).toEqual([...Array(6).fill("080"), ...Array(6).fill("100")]);
  expect(masked[6]).toMatchObject({ SID: "*******5001", SEX: "****", FEDERALLEVELGAIN: "True" });

  await expect(downloadStateTables(state, windowId, "all.zip", { ids: "full" })).rejects.toThrow(/permission/);
  const revealed = await countAudited("reveal.exported");
  const full = await rowsOf(await downloadStateTables(permitted, windowId, "tblStudent.csv", { ids: "full" }));
  expect(full[6]).toMatchObject({ SID: sidOf(1), SEX: "F" });
  expect(await countAudited("reveal.exported")).toBe(revealed + 2);
});
