import { beforeAll, expect, test } from "vitest";
import { admin, staffOf } from "@/lib/access/testing/actors";
import { send } from "@/lib/features/results/queries/testing/send";
import { TermFiles } from "@/lib/features/results/queries/testing/term-files";
import { getDraft } from "@/lib/features/rule-drafts/get-draft";
import { sweepUploads } from "@/lib/features/uploads/sweep-uploads";
import { uploadBytes } from "@/lib/features/uploads/upload-bytes";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { db } from "@/lib/platform/db/client";
import { addStateReport } from "./add-state-report";
import { draftGaps } from "./draft-gaps";
import { getReconciliation } from "./get-reconciliation";
import { listGaps } from "./list-gaps";

const HEADING = "College Id,Term Id,Error Type,File Type,Record Number,Data Element,Value,Error Description,Info 1";
const set = new TermFiles(["861", "862"], 20).change("SB", 1, { SB06: "Q" }).change("SB", 21, { SB37: "9" });
set.change("XB", set.linesOf("XB", "862")[0], { XB08: "7" });
const idOn = (line) => set.row("SB", line).SB00;
const enrollment = set.linesOf("SX", "861").find((line) => set.row("SX", line).SB00 === idOn(1));
const ROWS = [
  `861,267,Syntactical,SB,1,SB06,Q,INVALID VALUE,${idOn(1)}`,
  `861,267,Referential,SX,${enrollment},SB00,${idOn(1)},CORRESPONDING DOMAIN RECORD HAS SYNTAX/REF ERROR,${idOn(1)}`,
  `862,267,Syntactical,SB,21,SB37,9,INVALID VALUE,${idOn(21)}`,
  `862,267,Syntactical,XB,${set.linesOf("XB", "862")[0]},XB08,7,INVALID VALUE,`,
];

let id, district, cypress, operator;

async function add(actor, rows, submissionId = id) {
  const uploadId = await uploadBytes(actor, { name: "errors.csv", bytes: Buffer.from([HEADING, ...rows].join("\n")) });
  await addStateReport(actor, submissionId, { uploadId });
}

beforeAll(async () => {
  [district, cypress, operator] = [await staffOf("ca-860"), await staffOf("ca-861"), await admin({ states: ["CA"] })];
  id = await send(district, { windowId: (await openTestWindow()).id, files: set.files() });
  await add(district, ROWS);
});

test("the district reads each row on its record, with no protected value", async () => {
  const outcome = await getReconciliation(district, id);
  expect(outcome).toMatchObject({
    both: [
      { record: "SB", line: 1, ordinal: 1, termgate: [{ edit: "SB06-value" }], knockOn: [{ line: enrollment }] },
      { line: 21, values: [{ element: "SB37", value: "****", meaning: null }] },
    ],
    stateOnly: [{ record: "XB", elements: ["XB08"] }],
    termgateOnly: [],
  });
  expect(JSON.stringify(outcome)).not.toMatch(new RegExp(`${idOn(1)}|${idOn(21)}`));
});

test("a college reads only its own rows of its district's report, and cannot replace it", async () => {
  const outcome = await getReconciliation(cypress, id);
  expect(outcome).toMatchObject({ both: [{ college: "861" }], stateOnly: [], gaps: [], otherColleges: 0 });
  await expect(add(cypress, ROWS.slice(0, 1))).rejects.toMatchObject({ kind: "forbidden" });
});

test("a report for other files is refused, and the one before it stays, also past the sweep of uploads", async () => {
  await expect(add(district, [ROWS[0].replace("267", "263")])).rejects.toThrow(/other files.*term 263/);
  await db().original.updateMany({ data: { createdAt: new Date(0) } });
  expect(await sweepUploads()).toBeGreaterThan(0);
  expect((await getReconciliation(district, id)).both).toHaveLength(2);
});

test("an admin sees the gaps of all colleges, counted, and opens them as a draft", async () => {
  const own = new TermFiles(["111"], 20).change("XB", 1, { XB08: "7" });
  const butte = await staffOf("ca-111");
  const { windowId } = await db().submission.findUniqueOrThrow({ where: { id } });
  for (let version = 1; version <= 2; version++)
    await add(
      butte,
      ["111,267,Syntactical,XB,1,XB08,7,INVALID VALUE,"],
      await send(butte, { windowId, files: own.files() }),
    );

  const gaps = await listGaps(operator);
  expect(gaps).toMatchObject([{ elements: ["XB08"], refused: "7", count: 2, plain: true }]);
  expect(gaps[0].senders).toHaveLength(2);
  expect(await listGaps(await admin({ states: ["WA"] }))).toEqual([]);
  const draft = await getDraft(operator, await draftGaps(operator));
  expect(draft.problems).toEqual([]);
  expect(JSON.stringify(draft.differences)).toContain("XB08");
});
