import { expect, test } from "vitest";
import { db } from "@/lib/platform/db/client";
import { runValidation } from "@/lib/features/submissions/validating/run-validation";
import { setWindowStatus } from "@/lib/features/windows/set-window-status";
import { certifySubmission } from "./certify-submission";
import { decideSubmission } from "./decide-submission";
import { decideWaiver } from "./decide-waiver";
import { requestWaiver } from "./request-waiver";
import { auditOf, OUT_OF_STATE, startTerm } from "./testing/term";

const agreed = { acknowledgeWarnings: true };
const approval = { decision: "approved" };
const waiver = { edit: OUT_OF_STATE, reason: "We are on the border." };

test("a new version that arrives first stops a certification", async () => {
  const { college, send, upload, race, standingOf } = await startTerm();
  const { id } = await send(college);
  expect(
    await race(
      () => upload(college),
      () => certifySubmission(college, id, agreed),
    ),
  ).toEqual(["done", "Version 2 has replaced this one, so this one cannot be certified."]);
  expect(await standingOf("861")).toMatchObject({ status: "validating", certification: null });
  expect(await auditOf(id)).toEqual(["upload.submitted"]);
});

test("a certification that comes first lapses, and cannot be approved", async () => {
  const { college, reviewer, send, upload, race, standingOf } = await startTerm();
  const { id } = await send(college);
  const outcomes = await race(
    () => certifySubmission(college, id, agreed),
    () => upload(college),
    () => decideSubmission(reviewer, id, approval),
  );
  expect(outcomes).toEqual(["done", "done", expect.stringContaining("its certification has lapsed")]);
  expect(await standingOf("861")).toMatchObject({ status: "validating", submission: { version: 2 } });
});

test("a district's new version holds back its college's certification", async () => {
  const { college, district, send, upload, race } = await startTerm();
  const { id } = await send(college);
  expect(
    await race(
      () => upload(district),
      () => certifySubmission(college, id, agreed),
    ),
  ).toEqual(["done", expect.stringMatching(/^Version 1 from .* has arrived and is being checked/)]);
});

test("two signers make one receipt", async () => {
  const { college, district, send, race } = await startTerm();
  const { id } = await send(college);
  expect(
    await race(
      () => certifySubmission(college, id, agreed),
      () => certifySubmission(district, id, agreed),
    ),
  ).toEqual(["done", expect.stringContaining("has already certified this version")]);
  expect(await db().certification.count({ where: { submissionId: id } })).toBe(1);
});

test.each([
  ["approved", "returned"],
  ["returned", "approved"],
])("when it is %s first, it cannot also be %s", async (first, second) => {
  const { college, reviewer, otherReviewer, send, race, standingOf, acceptedResultOf } = await startTerm();
  const { id, resultId } = await send(college);
  await certifySubmission(college, id, agreed);
  const outcomes = await race(
    () => decideSubmission(reviewer, id, { decision: first, comment: "First." }),
    () => decideSubmission(otherReviewer, id, { decision: second, comment: "Second." }),
  );
  expect(outcomes).toEqual(["done", expect.stringContaining(`First Reviewer has already ${first} this version`)]);
  expect((await standingOf("861")).status).toBe(first);
  expect(await acceptedResultOf("861")).toBe(first === "approved" ? resultId : null);
  expect(await db().comment.count({ where: { submissionId: id } })).toBe(1);
  expect((await auditOf(id)).slice(2)).toEqual([`decision.${first}`]);
});

test("a waiver is asked for once and decided once", async () => {
  const { college, district, reviewer, otherReviewer, windowId, send, race, standingOf } = await startTerm();
  const { id } = await send(college, { outOfStateShare: 0.4 });
  expect(
    await race(
      () => requestWaiver(college, id, waiver),
      () => requestWaiver(district, id, waiver),
    ),
  ).toEqual(["done", expect.stringContaining("has already asked")]);
  const asked = await db().waiver.findFirstOrThrow({ where: { windowId } });
  const outcomes = await race(
    () => decideWaiver(reviewer, asked.id, { decision: "refused", answer: "No." }),
    () => decideWaiver(otherReviewer, asked.id, { decision: "granted" }),
  );
  expect(outcomes).toEqual(["done", "First Reviewer has already refused this waiver. Nothing was changed."]);
  expect((await standingOf("861")).status).toBe("rejected");
});

test("a waiver granted while the engine runs reaches that result", async () => {
  const { college, reviewer, send, upload, race, standingOf } = await startTerm();
  const asked = await requestWaiver(college, (await send(college, { outOfStateShare: 0.4 })).id, waiver);
  const { resultId } = await upload(college, { outOfStateShare: 0.4 });
  expect(
    await race(
      () => decideWaiver(reviewer, asked.id, { decision: "granted" }),
      () => runValidation(resultId),
    ),
  ).toEqual(["done", "done"]);
  expect(await standingOf("861")).toMatchObject({ verdict: "accepted_with_warnings", submission: { resultId } });
});

test("a window that closes first takes no upload", async () => {
  const { college, admin, windowId, upload, race } = await startTerm();
  expect(
    await race(
      () => setWindowStatus(admin, { windowId, status: "closed" }),
      () => upload(college),
    ),
  ).toEqual(["done", expect.stringContaining("This window is closed")]);
  expect(await db().submission.count({ where: { windowId } })).toBe(0);
});

test("an older version that finishes last does not take the newer one's place", async () => {
  const { district, upload, send, standingOf, acceptedResultOf } = await startTerm();
  const older = await upload(district);
  const newer = await send(district);
  await runValidation(older.resultId);
  expect((await standingOf("862")).submission?.id).toBe(newer.id);
  expect(await acceptedResultOf("862")).toBe(newer.resultId);
});
