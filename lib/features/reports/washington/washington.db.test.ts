import Papa from "papaparse";
import { beforeAll, describe, expect, test } from "vitest";
import type { Actor } from "@/lib/access";
import { reviewer, staffOf } from "@/lib/access/testing/actors";
import { certifySubmission } from "@/lib/features/review/certify-submission";
import { decideSubmission } from "@/lib/features/review/decide-submission";
import { auditOf } from "@/lib/features/review/testing/term";
import { runValidation } from "@/lib/features/submissions/validating/run-validation";
import { submitFiles } from "@/lib/features/submissions/submit-files";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { fileOfBytes } from "@/lib/engine/intake/input-file";
import { completeFiles } from "@/lib/states/washington/completed/complete-files";
import { downloadCompleted } from "./download-completed";
import { getProviderSummary } from "./get-provider-summary";
import { getStateSummary } from "./get-state-summary";
import { sidOf, smallSnapshot } from "./testing/small-snapshot";

let bellevue: Actor, highline: Actor, state: Actor;

beforeAll(async () => {
  [bellevue, highline, state] = [await staffOf("wa-080"), await staffOf("wa-090"), await reviewer()];
});

async function send(actor: Actor, windowId: string, file: { name: string; bytes: Uint8Array }, basedOn?: string) {
  const submission = await submitFiles(actor, { windowId, basedOn, files: [file] });
  await runValidation(submission.resultId);
  return submission.id;
}

async function rowsOf(actor: Actor, id: string, file: string, ids: "masked" | "full" = "masked") {
  const text = await new Response((await downloadCompleted(actor, id, file, { ids })).body).text();
  return Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true }).data;
}

const studentFile = (...lines: string[]) => ({
  name: "STUDENT.csv",
  bytes: new TextEncoder().encode(lines.join("\n")),
});

describe("a WABERS+ quarter", () => {
  let windowId: string, rejected: string, accepted: string;

  beforeAll(async () => {
    windowId = (await openTestWindow({ collection: "wa-wabers", term: "C672" })).id;
    rejected = await send(bellevue, windowId, await smallSnapshot("080", "C672", "all reportable"));
    accepted = await send(bellevue, windowId, await smallSnapshot("080", "C672"));
  });

  test("the provider's summary counts participants, and accounts for everyone left out", async () => {
    expect((await getProviderSummary(bellevue, accepted))?.summary).toMatchObject({
      participants: 4,
      gains: 2,
      leftOut: { total: 2, rejected: 0, excluded: 1, notReportable: 1, undetermined: 0 },
      byEntryLevel: [
        { code: "ABE 1", participants: 1, gains: 1 },
        { code: "ABE 2", participants: 3, gains: 1 },
      ],
      byEthnicity: [
        { label: "Hispanic", participants: 2 },
        { label: "White", participants: 1 },
        { label: "Not yet assigned", participants: 1 },
      ],
      bySex: [
        { label: "Male", participants: 1 },
        { label: "Female", participants: 3 },
      ],
    });
    expect((await getProviderSummary(bellevue, rejected))?.summary.leftOut).toMatchObject({
      rejected: 1,
      notReportable: 0,
    });
  });

  test("an approved version is the snapshot, and a later one does not move the state's figures", async () => {
    await send(highline, windowId, await smallSnapshot("090", "C672"));
    await certifySubmission(bellevue, accepted, { acknowledgeWarnings: true });
    await decideSubmission(state, accepted, { decision: "approved" });
    const later = await send(
      bellevue,
      windowId,
      {
        name: "tblHours.csv",
        bytes: new TextEncoder().encode(`SID,ORGCODE,Period,PROGRAMLEVELCODE,HOURS\n${sidOf(1)},080,1,2,40`),
      },
      accepted,
    );

    expect(await getProviderSummary(bellevue, accepted)).toMatchObject({ isSnapshot: true, snapshot: null });
    expect(await getProviderSummary(bellevue, later)).toMatchObject({
      isSnapshot: false,
      snapshot: { version: 2 },
      summary: { participants: 1 },
    });
    expect(await getStateSummary(state, windowId)).toMatchObject({
      summary: { participants: null, gains: null, leftOut: { total: null, excluded: null } },
      providers: [
        { code: "080", version: 2, isSnapshot: true, participants: null },
        { code: "090", isSnapshot: false },
      ],
    });
    expect(await getStateSummary(state, windowId, { include: "approved" })).toMatchObject({
      providers: [{ code: "080" }],
    });
  });

  test("downloads mask ids and Category 4, and Category 3 for a reviewer who is not permitted", async () => {
    expect((await rowsOf(bellevue, accepted, "tblBarriers.csv"))[0]).toMatchObject({
      SID: "*******5001",
      Disability: "****",
      LowIncome: "True",
      YEAR: "C67",
    });
    expect((await rowsOf(state, accepted, "tblStudent.csv"))[0]).toMatchObject({
      BIRTH_DATE: "****",
      SEX: "****",
      AGE: "****",
      FEDERALLEVELGAIN: "True",
    });
    const permitted = await reviewer({ canExportConfidential: true });
    expect((await rowsOf(permitted, accepted, "tblStudent.csv"))[0]).toMatchObject({
      BIRTH_DATE: "1990-03-04",
      AGE: "37",
      SID: "*******5001",
    });
  });

  test("full values need permission and are audited as a reveal", async () => {
    await expect(rowsOf(state, rejected, "tblBarriers.csv", "full")).rejects.toMatchObject({ status: 403 });
    expect(await auditOf(rejected)).not.toContain("reveal.exported");
    const rows = await rowsOf(bellevue, rejected, "tblBarriers.csv", "full");
    expect(rows.map(({ SID, Disability }) => [SID, Disability])).toEqual(
      [1, 2, 3, 4, 5, 6].map((student) => [sidOf(student), student === 1 ? "True" : "False"]),
    );
    expect((await auditOf(rejected)).slice(-2)).toEqual(["reveal.exported", "download.tables"]);
  });

  test("a reviewer who may reveal, but not export Category 3, gets no full values", async () => {
    const actor = await reviewer({ canRevealProtected: true });
    await expect(rowsOf(actor, accepted, "tblBarriers.csv", "full")).rejects.toMatchObject({ status: 403 });
  });

  test.each(["all.xlsx", "all.zip"])(
    "%s with full values can be sent again, with nothing left to fill in",
    async (file) => {
      const { name, body } = await downloadCompleted(bellevue, accepted, file, { ids: "full" });
      const { summary, tables, filled } = await completeFiles([
        fileOfBytes(name, new Uint8Array(await new Response(body).arrayBuffer())),
      ]);
      expect([name, summary.verdict, tables.length, filled]).toEqual([
        `wa-wabers-080-C672-v2-full${file.slice(3)}`,
        "accepted",
        5,
        0,
      ]);
    },
  );

  test("nobody outside the provider or the state's reviewers gets a table or a summary", async () => {
    const california = await reviewer({ states: ["CA"] });
    for (const outsider of [highline, california]) {
      await expect(downloadCompleted(outsider, accepted, "all.xlsx")).rejects.toMatchObject({ status: 404 });
      await expect(getProviderSummary(outsider, accepted)).rejects.toMatchObject({ status: 404 });
    }
    await expect(getStateSummary(california, windowId)).rejects.toMatchObject({ status: 404 });
    await expect(getStateSummary(bellevue, windowId)).rejects.toMatchObject({ status: 403 });
  });

  test.each([
    ["all.csv", "A CSV file holds one table"],
    ["tblCourses.csv", "table"],
    ["tblStudent.pdf", "table"],
  ])("%s is refused", async (file, message) => {
    await expect(downloadCompleted(bellevue, accepted, file)).rejects.toThrow(message);
  });
});

test("a student keeps their key and carried values from one accepted quarter to the next, across colleges", async () => {
  const summer = await openTestWindow({ collection: "wa-student", term: "C671" });
  const fall = await openTestWindow({ collection: "wa-student", term: "C672" });
  const first = await send(
    highline,
    summer.id,
    studentFile(
      "COLLEGE,YRQ,EMPLID,DW_KEY,HI_SCHL,DISABILITY",
      "090,C671,912345001,9000000001,000012345,Y",
      "090,C671,912345002,,,",
    ),
  );
  const second = await send(
    bellevue,
    fall.id,
    studentFile(
      "COLLEGE,STRM,EMPLID,eLEARNING_IND,SEX",
      "80,2267,912345001,,",
      "80,2267,X12345009,,",
      "80,2267,912345002,,",
      "80,2267,912345003,1000000,Q",
    ),
  );

  const issued = (await rowsOf(highline, first, "STUDENT.csv"))[1].DW_KEY;
  expect(issued).toMatch(/^T\d{9}$/);
  expect(await rowsOf(bellevue, second, "all.csv", "full")).toMatchObject([
    {
      EMPLID: "912345001",
      SID: "00912345001",
      DW_KEY: "9000000001",
      HI_SCHL: "000012345",
      DISABILITY: "",
      YRQ: "C672",
    },
    { EMPLID: "912345002", DW_KEY: issued },
    { EMPLID: "912345003", DW_KEY: expect.not.stringContaining(issued), eLEARNING_IND: "001000000", SEX: "Q" },
  ]);
  await expect(getProviderSummary(bellevue, second)).rejects.toMatchObject({ status: 404 });
});
