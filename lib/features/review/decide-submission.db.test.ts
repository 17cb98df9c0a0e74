import { expect, test } from "vitest";
import { reviewer as makeReviewer } from "@/lib/access/testing/actors";
import { certifySubmission } from "./certify-submission";
import { decideSubmission } from "./decide-submission";
import { getThread } from "./get-thread";
import { auditOf, noticesOf, startTerm } from "./testing/term";
import { withdrawApproval } from "./withdraw-approval";

const agreed = { acknowledgeWarnings: true };
const approval = { decision: "approved" };

test("only a reviewer of the state decides, and only on a certified version", async () => {
  const { college, reviewer, send } = await startTerm();
  const { id } = await send(college);
  await expect(decideSubmission(reviewer, id, approval)).rejects.toThrow("has not been certified");
  await certifySubmission(college, id, agreed);
  await expect(decideSubmission(college, id, approval)).rejects.toMatchObject({ status: 403 });
  await expect(decideSubmission(await makeReviewer({ states: ["WA"] }), id, approval)).rejects.toMatchObject({
    status: 404,
  });
  await expect(decideSubmission(reviewer, id, { ...approval, colleges: ["862"] })).rejects.toMatchObject({
    status: 404,
  });
});

test("a return needs a comment, and takes the version and those before it out of reports", async () => {
  const { college, reviewer, send, standingOf, acceptedResultOf } = await startTerm();
  await send(college);
  const { id, resultId } = await send(college);
  await certifySubmission(college, id, agreed);
  await expect(decideSubmission(reviewer, id, { decision: "returned", comment: " " })).rejects.toMatchObject({
    status: 400,
  });
  await decideSubmission(reviewer, id, { decision: "returned", comment: "The evening campus is missing." });

  expect((await standingOf("861")).status).toBe("returned");
  expect(await acceptedResultOf("861")).toBeNull();
  expect((await getThread(college, id)).comments).toMatchObject([
    { text: "The evening campus is missing.", decision: "returned" },
  ]);
  expect((await noticesOf(college)).at(-1)?.subject).toMatch(/was returned$/);
  expect((await auditOf(id)).at(-1)).toBe("decision.returned");

  await certifySubmission(college, id, agreed);
  expect([(await standingOf("861")).status, await acceptedResultOf("861")]).toEqual(["certified", resultId]);
});

test("the newest accepted version stands until one is approved, and that until another is", async () => {
  const { college, reviewer, send, standingOf, acceptedResultOf } = await startTerm();
  const first = await send(college);
  await send(college, { mistakes: "typical" });
  expect(await acceptedResultOf("861")).toBe(first.resultId);

  const approved = await send(college);
  await certifySubmission(college, approved.id, agreed);
  await decideSubmission(reviewer, approved.id, approval);
  const correction = await send(college);
  await certifySubmission(college, correction.id, agreed);
  expect(await standingOf("861")).toMatchObject({ status: "certified", approvedEarlier: { version: 3 } });
  expect(await acceptedResultOf("861")).toBe(approved.resultId);

  await decideSubmission(reviewer, correction.id, approval);
  expect(await standingOf("861")).toMatchObject({ status: "approved", approvedEarlier: null });
  expect(await acceptedResultOf("861")).toBe(correction.resultId);

  await withdrawApproval(reviewer, correction.id, { college: "861", comment: "Approved by mistake." });
  expect([(await standingOf("861")).status, await acceptedResultOf("861")]).toEqual(["returned", approved.resultId]);
  expect((await noticesOf(college)).at(-1)?.subject).toMatch(/version 4, is no longer approved$/);
});
