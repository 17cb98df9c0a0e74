import { beforeAll, expect, test } from "vitest";
import { admin, reviewer, staffOf } from "@/lib/access/testing/actors";
import { sendLines, termLines, times } from "@/lib/features/reports/testing/send-set";
import { createSubmission } from "@/lib/features/submissions/create-submission";
import { runValidation } from "@/lib/features/submissions/validating/run-validation";
import { copyWindow } from "@/lib/features/windows/copy-window";
import { createWindow } from "@/lib/features/windows/create-window";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { certifySubmission } from "./certify-submission";
import { explainSwings } from "./explain-swings";
import { getReceipt } from "./get-receipt";
import { listSwings } from "./year-over-year/list-swings";

const agreed = { acknowledgeWarnings: true };
const CAMPUS = "We opened a campus.";
const both = (text, college?) => ({
  explanations: ["total:SB", "total:SX"].map((swing) => ({ swing, college, text })),
});
const linesOf = (code, term, students) => termLines(code, term, times(students, {}));
const textsOf = ({ swings }) => swings.map(({ explanation }) => explanation?.text);

let fall;

beforeAll(async () => {
  const earlier = await openTestWindow({ term: "257" });
  for (const code of ["861", "862", "111", "131"])
    await sendLines(await staffOf(`ca-${code}`), earlier.id, linesOf(code, "257", 40));
  fall = (await openTestWindow({ explainSwings: true })).id;
});

test("a swing must be explained, which holds while its figure stays about the same", async () => {
  const [analyst, signer] = [await staffOf("ca-111", { rights: ["read", "upload"] }), await staffOf("ca-111")];
  const send = async (students) => (await sendLines(analyst, fall, linesOf("111", "267", students))).id;
  const first = await send(300);
  await expect(certifySubmission(signer, first, agreed)).rejects.toThrow("an explanation of 2 large swings");
  await expect(explainSwings(analyst, first, both("."))).rejects.toThrow("Say in a few words");
  await explainSwings(analyst, first, both(CAMPUS));
  const receipt = await certifySubmission(signer, first, agreed);
  expect(receipt.parts[0].swings[0]).toMatchObject({
    sentence: "Headcount rose 650%, from 40 to 300.",
    explanation: { text: CAMPUS },
  });
  await expect(explainSwings(analyst, first, both("Another story."))).rejects.toThrow("has been certified");

  const near = await send(312);
  await explainSwings(analyst, near, both(CAMPUS));
  expect(textsOf(await listSwings(await reviewer(), near))).toEqual([CAMPUS, CAMPUS]);

  // Within 5% of the last version, but not of the one that was explained.
  const far = await send(324);
  expect((await listSwings(signer, far)).swings[0]).toMatchObject({ explanation: null, outdatedText: CAMPUS });
  await expect(certifySubmission(signer, far, agreed)).rejects.toMatchObject({
    fields: { explanations: expect.any(String) },
  });
  await explainSwings(signer, far, both("Student 523-44-9876 and others came."));
  expect(textsOf((await certifySubmission(signer, far, agreed)).parts[0])[0]).toBe(
    "Student *********** and others came.",
  );
  expect(textsOf((await getReceipt(signer, first)).parts[0])).toEqual([CAMPUS, CAMPUS]);
});

test("in a district's set each college explains, and reads, only its own", async () => {
  const [district, college] = [await staffOf("ca-860"), await staffOf("ca-861")];
  const { id } = await sendLines(district, fall, [...linesOf("861", "267", 100), ...linesOf("862", "267", 100)]);
  await expect(explainSwings(district, id, both(CAMPUS))).rejects.toThrow("Name one");
  await expect(explainSwings(college, id, both(CAMPUS, "862"))).rejects.toThrow("no such swing");
  await explainSwings(college, id, both(CAMPUS));
  await expect(certifySubmission(district, id, agreed)).rejects.toThrow("2 large swings");
  await explainSwings(district, id, both("Online courses.", "862"));
  await certifySubmission(district, id, agreed);
  expect(textsOf(await listSwings(college, id))).toEqual([CAMPUS, CAMPUS]);
  expect((await getReceipt(college, id)).parts.flatMap(textsOf)).toEqual([CAMPUS, CAMPUS]);
});

test("to report nothing at all is a swing too", async () => {
  const college = await staffOf("ca-131");
  const { id, resultId } = await createSubmission(college, {
    windowId: fall,
    requestKey: "none",
    nothingToReport: ["SB", "SX", "CB", "XB"],
  });
  await runValidation(resultId);
  await expect(certifySubmission(college, id, agreed)).rejects.toThrow("2 large swings");
});

test("a confidential mix is explained by a signer who may not take its figures out of the portal", async () => {
  const [sender, signer] = [await staffOf("wa-080"), await staffOf("wa-080", { rights: ["read", "certify"] })];
  const send = async (term, sex) => {
    const rows = times(40, "").map((_, index) => `080,${term},${912345001 + index},${sex}`);
    const { id } = await openTestWindow({ collection: "wa-student", term, explainSwings: true });
    return (await sendLines(sender, id, ["COLLEGE,YRQ,EMPLID,SEX", ...rows], "STUDENT.csv")).id;
  };
  await send("C562", "F");
  const id = await send("C672", "M");
  const [{ swing, sentence }] = (await listSwings(signer, id, {}, "export")).swings;
  expect(sentence).toMatch(/shown only in the portal/);
  await expect(certifySubmission(signer, id, agreed)).rejects.toThrow("1 large swing");
  await explainSwings(signer, id, { explanations: [{ swing, text: "A new program." }] });
  expect((await certifySubmission(signer, id, agreed)).parts[0].swings[0].sentence).toBe(sentence);
  expect((await getReceipt(signer, id)).parts[0].swings[0].sentence).toMatch(/100%/);
});

test("a window that does not ask takes a swing unexplained, and new windows ask", async () => {
  const [college, actor] = [await staffOf("ca-861"), await admin()];
  await sendLines(college, (await openTestWindow({ term: "253" })).id, linesOf("861", "253", 40));
  const { id: windowId } = await openTestWindow({ term: "263" });
  const { id } = await sendLines(college, windowId, linesOf("861", "263", 300));
  expect(await listSwings(college, id)).toMatchObject({ required: false, swings: [{}, {}] });
  await certifySubmission(college, id, agreed);

  const made = await createWindow(actor, {
    collection: "ca-term",
    term: "275",
    opensOn: "2027-06-01",
    dueOn: "2027-09-01",
  });
  expect([made.explainSwings, (await copyWindow(actor, windowId)).explainSwings]).toEqual([true, true]);
});
