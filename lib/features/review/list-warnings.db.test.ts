import { expect, test } from "vitest";
import { sendLines, termLines, times } from "@/lib/features/reports/testing/send-set";
import { certifySubmission } from "./certify-submission";
import { getReview } from "./get-review";
import { startTerm } from "./testing/term";

const [NONBINARY, NO_RESIDENCE, REJECTED] = [{ SB04: "B" }, { SB09: "XXXXX" }, { SB24: "?" }];
const linesOf = (code, term, odd) => termLines(code, term, [...odd, ...times(60, {})]);
const warningsOf = async (actor, id) => (await getReview(actor, id)).certifiable.warnings;

test("warnings are acknowledged by edit, and the next version asks only for new ones", async () => {
  const { college, window } = await startTerm();
  const send = async (...odd) => (await sendLines(college, window.id, linesOf("861", window.term, odd))).id;
  const first = await send(NONBINARY);
  const edits = (await warningsOf(college, first)).map(({ edit }) => edit);
  const gender = edits.find((edit) => edit.startsWith("SB04"));
  const others = edits.filter((edit) => edit !== gender);
  await expect(certifySubmission(college, first, { acknowledgedEdits: others })).rejects.toThrow(
    `warnings of ${gender}.`,
  );
  await certifySubmission(college, first, { acknowledgedEdits: edits });

  const second = await send(NONBINARY, NONBINARY, NO_RESIDENCE);
  const warnings = await warningsOf(college, second);
  const fresh = warnings.filter(({ isNew }) => isNew).map(({ edit }) => edit);
  expect(fresh).toEqual([expect.stringMatching(/^SB09/)]);
  expect(warnings).toContainEqual(expect.objectContaining({ edit: gender, count: 2, acknowledgedCount: 1 }));
  await expect(certifySubmission(college, second, {})).rejects.toThrow(`warnings of ${fresh}.`);
  await certifySubmission(college, second, { acknowledgedEdits: fresh });
  await certifySubmission(college, await send(NO_RESIDENCE, NONBINARY), {});
});

test("what one college acknowledged does not cover another, nor an uncertified version", async () => {
  const { college, district, window } = await startTerm();
  const lines = (code) => linesOf(code, window.term, [NONBINARY]);
  await certifySubmission(college, (await sendLines(college, window.id, lines("861"))).id, {
    acknowledgeWarnings: true,
  });
  await sendLines(district, window.id, [...lines("861"), ...lines("862")]);
  const { id } = await sendLines(district, window.id, [...lines("861"), ...lines("862")]);
  expect(await warningsOf(district, id)).toContainEqual(
    expect.objectContaining({ count: 2, isNew: true, edit: expect.stringMatching(/^SB04/) }),
  );
});

test("rejected records are accepted anew each time", async () => {
  const { college, window } = await startTerm({ toleranceRecords: 5 });
  const send = async () => (await sendLines(college, window.id, linesOf("861", window.term, [REJECTED]))).id;
  await certifySubmission(college, await send(), { acknowledgeWarnings: true });
  const id = await send();
  await expect(certifySubmission(college, id, {})).rejects.toThrow("read the rejected records");
  await certifySubmission(college, id, { acknowledgeRejected: true });
});
