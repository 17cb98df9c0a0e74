import { expect, test } from "vitest";
import { getSummary } from "@/lib/features/results/queries/get-summary";
import { listVersions } from "@/lib/features/submissions/list-versions";
import { prepareUpload } from "@/lib/features/submissions/prepare-upload";
import { addDays, today } from "@/lib/shared/days";
import { certifySubmission } from "./certify-submission";
import { decideSubmission } from "./decide-submission";
import { getReceipt } from "./get-receipt";
import { getReview } from "./get-review";
import { listStaffWindows } from "./list-staff-windows";
import { noticesOf, startTerm } from "./testing/term";

const agreed = { acknowledgeWarnings: true };

async function homeOf(actor, windowId) {
  return (await listStaffWindows(actor)).find(({ window }) => window.id === windowId);
}

test("an upload over a certification is warned of, and both sides hear that it lapsed", async () => {
  const { college, reviewer, windowId, send, upload, standingOf } = await startTerm();
  const { id } = await send(college);
  const { number } = await certifySubmission(college, id, agreed);
  expect((await prepareUpload(college, windowId)).certifications).toMatchObject([{ receipt: number }]);

  await upload(college);
  await upload(college);
  for (const person of [college, reviewer]) {
    const lapses = (await noticesOf(person)).filter(({ subject }) => subject.endsWith("has lapsed"));
    expect(lapses.map(({ body }) => body)).toEqual([expect.stringContaining(number)]);
  }
  expect((await standingOf("861")).lapsed).toEqual({ submissionId: id, version: 1 });
  expect((await getReceipt(college, id)).parts[0].stage).toBe("lapsed");
});

test("a district's files end the certification of only the colleges in them", async () => {
  const { college, otherCollege, district, send } = await startTerm();
  for (const actor of [college, otherCollege]) await certifySubmission(actor, (await send(actor)).id, agreed);
  await send(district, { colleges: ["861"] });
  const heard = async (actor) => (await noticesOf(actor)).some(({ subject }) => subject.endsWith("has lapsed"));
  expect([await heard(college), await heard(otherCollege)]).toEqual([true, false]);
});

test("versions are marked with what became of them, and home names the approved one that stands", async () => {
  const { college, reviewer, windowId, send } = await startTerm();
  const ids = [];
  for (const decision of ["approved", "approved", "returned", undefined, undefined]) {
    const { id } = await send(college);
    await certifySubmission(college, id, agreed);
    if (decision) await decideSubmission(reviewer, id, { decision, comment: `It is ${decision}.` });
    ids.push(id);
  }
  const stages = (await listVersions(college, ids[0])).map(({ certifications }) => certifications[0].stage);
  expect(stages).toEqual(["certified", "lapsed", "returned", "approved", "superseded"]);
  expect((await homeOf(college, windowId)).standing.approvedEarlier).toEqual({ submissionId: ids[1], version: 2 });
  expect((await getReview(college, ids[2])).parts[0].certified.comment).toBe("It is returned.");
});

test("certifying warns of a file that an earlier version had, even with a correction in between", async () => {
  const { college, send } = await startTerm();
  const required = { only: ["SB", "SX", "CB", "XB"] };
  const whole = await send(college);
  expect((await getReview(college, whole.id)).certifiable.droppedFiles).toEqual([]);
  await send(college, required);
  const { droppedFiles } = (await getReview(college, (await send(college, required)).id)).certifiable;
  const { records } = await getSummary(college, whole.id);
  expect(droppedFiles).toMatchObject(
    ["SD", "SG", "EB"].map((code) => ({ code, version: 1, records: records[code].read })),
  );
});

test("a district stands where its least advanced college does, whoever sent the files", async () => {
  const { college, otherCollege, district, windowId, send } = await startTerm();
  await send(district);
  const rejected = await send(otherCollege, { mistakes: "typical" });
  expect(await homeOf(district, windowId)).toMatchObject({
    standing: { status: "rejected" },
    leading: { organization: { code: "862" }, submission: { id: rejected.id } },
  });

  await certifySubmission(otherCollege, (await send(otherCollege)).id, agreed);
  await send(college);
  const { standing, leading } = await homeOf(district, windowId);
  expect([standing.status, leading.organization.code]).toEqual(["accepted", "861"]);
  expect((await getReview(district, leading.submission.id)).certifiable).not.toBeNull();
});

test("a window whose opening day is to come is not yet open", async () => {
  const { college, windowId } = await startTerm({ opensOn: addDays(today(), 10) });
  expect((await homeOf(college, windowId)).window.upcoming).toBe(true);
});
