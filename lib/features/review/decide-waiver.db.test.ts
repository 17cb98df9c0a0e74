import { describe, expect, test } from "vitest";
import { reviewer as makeReviewer } from "@/lib/access/testing/actors";
import { storedFindings } from "@/lib/features/results/testing/stored-rows";
import { db } from "@/lib/platform/db/client";
import { getSummary } from "@/lib/features/results/queries/get-summary";
import { certifySubmission } from "./certify-submission";
import { decideSubmission } from "./decide-submission";
import { decideWaiver } from "./decide-waiver";
import { getReview } from "./get-review";
import { listWaivers } from "./list-waivers";
import { requestWaiver } from "./request-waiver";
import { revokeWaiver } from "./revoke-waiver";
import { auditOf, noticesOf, OUT_OF_STATE, startTerm } from "./testing/term";
import { withdrawApproval } from "./withdraw-approval";

const waiver = { edit: OUT_OF_STATE, reason: "We are on the border." };
const border = { outOfStateShare: 0.4 };
const grant = { decision: "granted" };

function storedResult(resultId: number) {
  const order = [{ college: "asc" as const }, { edit: "asc" as const }];
  return Promise.all([
    db().result.findUnique({ where: { id: resultId }, select: { verdict: true, reasons: true, settings: true } }),
    db().resultPart.findMany({ where: { resultId }, omit: { resultId: true }, orderBy: order[0] }),
    db().findingGroup.findMany({ where: { resultId }, omit: { id: true, resultId: true }, orderBy: order }),
    storedFindings(resultId),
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

describe("a grant's ceiling", () => {
  const far = { outOfStateShare: 1 };

  test("is one point past the share asked about, and a worse file fails until it is asked about too", async () => {
    const { college, reviewer, send, standingOf } = await startTerm();
    const { id } = await requestWaiver(college, (await send(college, border)).id, waiver);
    await decideWaiver(reviewer, id, grant);
    const worse = await send(college, far);
    expect((await standingOf("861")).verdict).toBe("rejected");
    expect((await getSummary(college, worse.id)).findings).toMatchObject([
      { severity: "error", message: expect.stringMatching(/waiver holds only up to \d/) },
    ]);
    const [{ ceiling, measure, current }] = (await getReview(reviewer, worse.id)).waivers;
    expect(ceiling).toBeCloseTo((100 * measure.count) / measure.total + 1, 3);
    expect(current.count).toBe(current.total);

    const again = await requestWaiver(college, worse.id, waiver);
    expect(await decideWaiver(reviewer, again.id, grant)).toEqual({ verdict: "accepted_with_warnings" });
  });

  test("does not cover a worse file sent while the request waited", async () => {
    const { college, reviewer, send } = await startTerm();
    const { id } = await requestWaiver(college, (await send(college, border)).id, waiver);
    await send(college, far);
    expect(await decideWaiver(reviewer, id, grant)).toEqual({ verdict: "rejected" });
  });

  test("can be the reviewer's own, if it waives anything", async () => {
    const { college, reviewer, send, standingOf } = await startTerm();
    const { id } = await requestWaiver(college, (await send(college, border)).id, waiver);
    await expect(decideWaiver(reviewer, id, { ...grant, ceiling: 1 })).rejects.toThrow("it would waive nothing");
    await decideWaiver(reviewer, id, { ...grant, ceiling: 100 });
    await send(college, far);
    expect((await standingOf("861")).status).toBe("accepted");
  });

  test("is absent from a grant stored without one, which covers any share", async () => {
    const { college, reviewer, send, standingOf } = await startTerm();
    const { id } = await requestWaiver(college, (await send(college, border)).id, waiver);
    await decideWaiver(reviewer, id, grant);
    await db().waiver.update({ where: { id }, data: { ceiling: null } });
    await send(college, far);
    expect((await standingOf("861")).status).toBe("accepted");
  });
});

describe("revoking", () => {
  const why = { reason: "The codes were wrong after all." };

  async function certifiedOnWaiver() {
    const term = await startTerm();
    const first = await term.send(term.college, border);
    const { id: waiverId } = await requestWaiver(term.college, first.id, waiver);
    await decideWaiver(term.reviewer, waiverId, grant);
    const { id, resultId } = await term.send(term.college, border);
    await certifySubmission(term.college, id, { acknowledgeWarnings: true });
    return { ...term, waiverId, id, resultId };
  }

  test("rejects every version that relied on the grant, and returns its certification", async () => {
    const { college, reviewer, waiverId, id, standingOf, acceptedResultOf } = await certifiedOnWaiver();
    await expect(revokeWaiver(college, waiverId, why)).rejects.toMatchObject({ status: 403 });
    expect(await revokeWaiver(reviewer, waiverId, why)).toEqual({ verdict: "rejected" });
    expect(await standingOf("861")).toMatchObject({ status: "returned", counts: { errors: 1 } });
    expect(await acceptedResultOf("861")).toBeNull();
    expect((await getReview(college, id)).waivers).toMatchObject([{ status: "revoked", revocation: why }]);
    await expect(certifySubmission(college, id, { acknowledgeWarnings: true })).rejects.toThrow("is rejected");
    await expect(revokeWaiver(reviewer, waiverId, why)).rejects.toThrow("this one is revoked");
  });

  test("leaves an approved version standing until its approval is withdrawn", async () => {
    const { reviewer, waiverId, id, resultId, standingOf, acceptedResultOf } = await certifiedOnWaiver();
    await decideSubmission(reviewer, id, { decision: "approved" });
    expect(await revokeWaiver(reviewer, waiverId, why)).toEqual({ verdict: "accepted_with_warnings" });
    expect(await acceptedResultOf("861")).toBe(resultId);
    await withdrawApproval(reviewer, id, { college: "861", comment: "The waiver is gone." });
    expect((await standingOf("861")).verdict).toBe("rejected");
  });
});
