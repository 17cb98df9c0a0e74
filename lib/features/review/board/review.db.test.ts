import { beforeAll, expect, test } from "vitest";
import { reviewer as makeReviewer, staffOf } from "@/lib/access/testing/actors";
import { db } from "@/lib/platform/db/client";
import { addDays, today } from "@/lib/shared/days";
import { setExtension } from "@/lib/features/windows/set-extension";
import { certifySubmission } from "../certify-submission";
import { requestWaiver } from "../request-waiver";
import { auditOf, OUT_OF_STATE, startTerm } from "../testing/term";
import { exportBoard } from "./export-board";
import { getBoard } from "./get-board";
import { listReviewWindows } from "./list-review-windows";
import { rankFailingEdits } from "./rank-failing-edits";

let term: Awaited<ReturnType<typeof startTerm>>;
let colleges: number;

const codesFor = async (query: object) =>
  (await getBoard(term.reviewer, term.windowId, query)).rows.map(({ organization }) => organization.code);

beforeAll(async () => {
  term = await startTerm({ dueOn: addDays(today(), -2) });
  const { college, otherCollege, district, admin, windowId, send, upload } = term;
  colleges = await db().organization.count({ where: { state: "CA", kind: "college" } });
  await setExtension(admin, { windowId, organizationId: "ca-861", extendedTo: today() });
  const { id } = await send(district, { outOfStateShare: 0.4 });
  await requestWaiver(otherCollege, id, { edit: OUT_OF_STATE, reason: "We are on the border." });
  await certifySubmission(college, (await send(college)).id, { acknowledgeWarnings: true });
  await upload(await staffOf("ca-111"));
});

test("the board counts every college once, and no district that only sent their files", async () => {
  const { tally } = await getBoard(term.reviewer, term.windowId);
  expect(tally).toMatchObject({
    all: colleges,
    not_started: colleges - 3,
    validating: 1,
    rejected: 1,
    certified: 1,
    late: colleges - 1,
    waivers: 1,
  });
  expect(await listReviewWindows(term.reviewer)).toEqual([{ window: term.window, tally }]);
});

test("it filters and sorts, with empty cells last", async () => {
  expect(await codesFor({ status: "certified" })).toEqual(["861"]);
  expect(await codesFor({ status: "waivers" })).toEqual(["862"]);
  expect(await codesFor({ status: "late", q: " north orange" })).toEqual(["862", "863"]);
  expect((await codesFor({ sort: "errors", order: "descending" })).slice(0, 2)).toEqual(["862", "861"]);
  expect((await codesFor({ sort: "errors" })).slice(0, 2)).toEqual(["861", "862"]);
});

test("those that await a decision come first, then those that have started, each by name", async () => {
  expect((await codesFor({})).slice(0, 4)).toEqual(["861", "862", "111", "611"]);
});

test("the export holds the filtered rows, and is audited", async () => {
  const { rows } = await exportBoard(term.reviewer, term.windowId, { status: "rejected" });
  const cells = Object.fromEntries(rows[0].map((heading, index) => [heading, rows[1][index]]));
  expect(rows).toHaveLength(2);
  expect(cells).toMatchObject({ Code: "862", Status: "Rejected", Late: "Yes", Version: 1, Errors: 1 });
  expect((await auditOf(term.windowId)).at(-1)).toBe("download.board");
});

test("edits are ranked by where they still fail, or by where they ever did", async () => {
  const where = async (versions: string) => {
    const { edits, reported } = await rankFailingEdits(term.reviewer, term.windowId, { versions, severity: "error" });
    return [
      reported,
      edits.map(({ edit, findings, colleges }) => [edit, findings, colleges.map(({ college }) => college).sort()]),
    ];
  };
  expect(await where("newest")).toEqual([2, [[OUT_OF_STATE, 1, ["862"]]]]);
  expect(await where("all")).toEqual([2, [[OUT_OF_STATE, 2, ["861", "862"]]]]);
});

test("staff and another state's reviewers see none of it", async () => {
  const outsider = await makeReviewer({ states: ["WA"] });
  for (const read of [getBoard, exportBoard, rankFailingEdits]) {
    await expect(read(term.college, term.windowId, {})).rejects.toMatchObject({ status: 403 });
    await expect(read(outsider, term.windowId, {})).rejects.toMatchObject({ status: 404 });
  }
  expect(await listReviewWindows(outsider)).toEqual([]);
});
