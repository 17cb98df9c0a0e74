import { expect, test } from "vitest";
import { reviewer as makeReviewer } from "@/lib/access/testing/actors";
import { db } from "@/lib/platform/db/client";
import { decideWaiver } from "./decide-waiver";
import { getReview } from "./get-review";
import { listWaivers } from "./list-waivers";
import { requestWaiver } from "./request-waiver";
import { auditOf, noticesOf, OUT_OF_STATE, startTerm } from "./testing/term";

const waiver = { edit: OUT_OF_STATE, reason: "We are on the border." };
const border = { outOfStateShare: 0.4 };
const grant = { decision: "granted" };

function storedResult(resultId: number) {
  const order = [{ college: "asc" as const }, { edit: "asc" as const }];
  return Promise.all([
    db().result.findUnique({ where: { id: resultId }, select: { verdict: true, reasons: true, settings: true } }),
    db().resultPart.findMany({ where: { resultId }, omit: { resultId: true }, orderBy: order[0] }),
    db().findingGroup.findMany({ where: { resultId }, omit: { id: true, resultId: true }, orderBy: order }),
    db().finding.findMany({
      where: { resultId },
      omit: { resultId: true, position: true },
      orderBy: [...order, { line: "asc" }],
    }),
  ]);
}

test("a grant leaves the result just as the engine gives it for the next version", async () => {
  const { college, reviewer, send, acceptedResultOf } = await startTerm();
  const first = await send(college, border);
  const { id } = await requestWaiver(college, first.id, waiver);
  expect(await decideWaiver(reviewer, id, grant)).toEqual({ verdict: "accepted_with_warnings" });
  expect(await acceptedResultOf("861")).toBe(first.resultId);
  expect(await auditOf(first.id)).toEqual(["upload.submitted", "decision.waiver-requested", "decision.waiver-granted"]);
  expect((await noticesOf(college)).at(-1)?.body).toMatch(/granted the waiver .* accepted with warnings/);

  const second = await send(college, border);
  expect(await storedResult(first.resultId)).toEqual(await storedResult(second.resultId));
});

test("a grant does not clear other errors", async () => {
  const { college, reviewer, send } = await startTerm();
  const { id } = await requestWaiver(college, (await send(college, { ...border, mistakes: "typical" })).id, waiver);
  expect(await decideWaiver(reviewer, id, grant)).toEqual({ verdict: "rejected" });
});

test("a refusal needs an answer, changes no verdict, and can be followed by a new request", async () => {
  const { college, reviewer, send } = await startTerm();
  const submission = await send(college, border);
  const { id } = await requestWaiver(college, submission.id, waiver);
  expect((await getReview(college, submission.id)).parts[0].waivable).toEqual([]);
  await expect(decideWaiver(reviewer, id, { decision: "refused" })).rejects.toMatchObject({ status: 400 });
  expect(await decideWaiver(reviewer, id, { decision: "refused", answer: "Check the codes." })).toEqual({
    verdict: "rejected",
  });

  expect(await getReview(college, submission.id)).toMatchObject({
    waivers: [{ status: "refused", reason: waiver.reason, answer: "Check the codes." }],
    parts: [{ waivable: [{ edit: OUT_OF_STATE }] }],
  });
  expect((await getReview(college, (await send(college)).id)).waivers, "on a corrected version").toEqual([]);
});

test("only a failed quality edit of one's own newest version can be waived, by one's own state", async () => {
  const { college, otherCollege, send } = await startTerm();
  const older = await send(college, border);
  const { id } = await send(college, border);
  await expect(requestWaiver(college, older.id, waiver)).rejects.toThrow("Version 2 has replaced this one");
  await expect(requestWaiver(college, id, { ...waiver, edit: "SX02-before-census" })).rejects.toThrow(
    "Only a quality edit that failed",
  );
  await expect(requestWaiver(otherCollege, id, waiver)).rejects.toMatchObject({ status: 404 });

  const asked = await requestWaiver(college, id, waiver);
  await expect(decideWaiver(college, asked.id, grant)).rejects.toMatchObject({ status: 403 });
  await expect(decideWaiver(await makeReviewer({ states: ["WA"] }), asked.id, grant)).rejects.toMatchObject({
    status: 404,
  });
});

test("in a district's set a waiver holds for one college, and the set follows when all have one", async () => {
  const { college, otherCollege, district, reviewer, windowId, send, standingOf } = await startTerm();
  const { id, resultId } = await send(district, border);
  const verdict = async () => (await db().result.findUniqueOrThrow({ where: { id: resultId } })).verdict;
  await expect(requestWaiver(district, id, waiver)).rejects.toThrow("several colleges");
  await expect(requestWaiver(college, id, { ...waiver, college: "862" })).rejects.toMatchObject({ status: 404 });

  await decideWaiver(reviewer, (await requestWaiver(college, id, waiver)).id, grant);
  expect([(await standingOf("861")).status, (await standingOf("862")).status, await verdict()]).toEqual([
    "accepted",
    "rejected",
    "rejected",
  ]);
  expect(await listWaivers(otherCollege, windowId)).toEqual([]);

  await decideWaiver(reviewer, (await requestWaiver(district, id, { ...waiver, college: "862" })).id, grant);
  expect(await storedResult(resultId)).toEqual(await storedResult((await send(district, border)).resultId));
  expect(await verdict()).toBe("accepted_with_warnings");
});
