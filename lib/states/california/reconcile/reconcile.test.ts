import { expect, test } from "vitest";
import { fileOfBytes } from "@/lib/engine/intake/input-file";
import { getRecordType } from "@/lib/engine/rules/lookup";
import { buildExample } from "@/lib/engine/validation/examples/build-example";
import { checkRuleFile } from "@/lib/states/check-rule-file";
import { california } from "..";
import { draftRules } from "./draft-rules";
import { readStateReport } from "./read-state-report";
import { reconcileFiles } from "./reconcile-files";

const HEADING =
  "College Id,Term Id,Error Type,File Type,Record Number,Data Element,Data Dictionary Element Value,Error Description,Info 1,Info 2";
const KNOCK_ON = "CORRESPONDING DOMAIN RECORD HAS SYNTAX/REF ERROR   ";
const ids = ["001010001", "001010002", "001010003"];

const read = (text) => readStateReport(fileOfBytes("errors.csv", new TextEncoder().encode(text)));
const places = (entries) => entries.map(({ record, line, elements }) => [record, line, ...elements].join(" "));

/** Three enrolled students. A row that starts with its error type is for their college and term. */
async function reconciled({ SB = [], SX = [], ...others }, rows, ruleSet = california) {
  const each = (changes) => ids.map((SB00, at) => ({ SB00, ...changes[at] }));
  const subject = { type: getRecordType([california], "SX"), period: {}, reads: [] };
  const [files] = buildExample(california, subject, { SB: each(SB), SX: each(SX), ...others });
  const lines = rows.map((row) => (/^\d/.test(row) ? row : `861,267,${row}`));
  return reconcileFiles([ruleSet], files, await read(`\ufeff${[HEADING, ...lines].join("\r\n")}`));
}

test("each fault is found by both, by the state alone or by Termgate alone, and no identifier is passed on", async () => {
  const outcome = await reconciled(
    { SB: [{ SB06: "Q" }, { SB06: "2" }], SX: [{}, { SX04: "W", SX03: "8888" }, { SX04: "Z" }] },
    [
      `Syntactical,SB,1,SB06,Q,INVALID VALUE,${ids[0]},`,
      `Syntactical,SX,2,SX02,888888,DROPS AND WITHDRAWS MUST HAVE A VALID DROP DATE  ,${ids[1]},CCC000000001`,
      `Syntactical,SX,2,SX04,W,DROPS AND WITHDRAWS MUST HAVE A VALID DROP DATE,${ids[1]},CCC000000001`,
      `Syntactical,SB,2,SB06,2,SOMETHING NEW ABOUT ${ids[1]},1010002,`,
      `862,267,Syntactical,SB,3,SB06,Q,INVALID VALUE,001010009,`,
    ],
  );
  expect(places(outcome.both)).toEqual(["SB 1 SB06", "SX 2 SX02 SX04"]);
  expect(outcome.both[1]).toMatchObject({ state: { rows: [3, 4] }, termgate: [{ edit: "SX02-matches-grade" }] });
  expect(outcome.both[1].values[1]).toEqual({ element: "SX04", name: "grade", value: "W", meaning: "Withdrew" });
  expect(places(outcome.stateOnly)).toEqual(["SB 2 SB06"]);
  expect(outcome.stateOnly[0].label).toContain("*****0002");
  expect(places(outcome.termgateOnly.filter(({ line }) => line))).toEqual(["SX 3 SX04"]);
  expect(outcome.otherColleges).toBe(1);
  expect(JSON.stringify(outcome)).not.toMatch(/101000\d/);
});

test("knock-on rows are folded under their cause, through the records between", async () => {
  const { both, stateOnly, gaps } = await reconciled({ CB: [{ CB04: "Q" }], XF: [{}], SB: [{}, { SB06: "Q" }] }, [
    `Referential,XF,1,XB00,000123,${KNOCK_ON},000123,CCC000000001`,
    `Referential,XB,1,CB00,CCC000000001,${KNOCK_ON},000123,CCC000000001`,
    `Referential,SX,2,SB00,${ids[1]},${KNOCK_ON},${ids[1]},`,
    `Referential,SX,3,CB00,CCC000000001,COURSE ID NOT FOUND IN SECTION FILE,${ids[2]},`,
    "Syntactical,CB,1,CB04,Q,INVALID VALUE,ENGL100,CCC000000001",
    `Syntactical,SB,2,SB06,Q,INVALID VALUE,${ids[1]},`,
  ]);
  expect(both.map((entry) => places([entry, ...entry.knockOn]))).toEqual([
    ["CB 1 CB04", "XF 1 XB00", "XB 1 CB00", "SX 3 CB00"],
    ["SB 2 SB06", "SX 2 SB00"],
  ]);
  expect([stateOnly, gaps]).toEqual([[], []]);
});

test("a duplicate matches on either of its lines, and a quality row by its limit", async () => {
  const late = { SX01: "261001" };
  const { both, stateOnly } = await reconciled({ SX: [late, { ...late, SB00: ids[0] }, late] }, [
    `Referential,SX,1,SB00,${ids[0]},DUPLICATE KEY ERROR OCCURRED DURING FASTLOAD PROCE,,`,
    "Quality,SX,,SXD1,,MORE THAN 50% OF CREDIT ENROLLMENTS ARE NOT ACTIVE AS OF 1ST CENSUS.,,",
    "Quality,SB,0,STD9,,MORE THAN 61% ARE SOMETHING ELSE,,",
  ]);
  expect(both.map(({ termgate }) => termgate[0].edit)).toEqual(["duplicate-key", "SX01-inactive-at-census-share"]);
  expect(places(stateOnly)).toEqual(["SB  STD9"]);
});

test.each([
  ["861,263,Syntactical,SB,1,SB06,1,INVALID VALUE,,", /term 263/],
  ["862,267,Syntactical,SB,1,SB06,1,INVALID VALUE,,", /college 862/],
  ["Syntactical,SB,9,SB06,1,INVALID VALUE,,", /do not match/],
  ["Syntactical,SB,1,SB06,Q,INVALID VALUE,,", /do not match/],
  [`Syntactical,SB,1,SB06,1,INVALID VALUE,${ids[2]},`, /do not match/],
  ["Syntactical,SG,1,SG15,2,INVALID VALUE,,", /about SG/],
])("a report of %s is for other files", async (row, reason) => {
  expect(await reconciled({}, [row])).toMatchObject({
    mismatch: expect.stringMatching(reason),
    stateOnly: [],
    gaps: [],
  });
});

test("columns are found by their headings, and a missing one is named", async () => {
  const [row] = await read("STRIP;error_description;RECORD NUMBER;data element;File Type\n; INVALID VALUE ;7;sb06;sb");
  expect(row).toMatchObject({ record: "SB", line: 7, element: "SB06", description: "INVALID VALUE" });
  await expect(read("File Type,Data Element,Error Description,Notes\n")).rejects.toThrow(
    'no column "Record Number". The headings found are: "File Type", "Data Element", "Error Description", "Notes".',
  );
  await expect(read(`861,267,Syntactical,SB,1,SB06,Q,INVALID VALUE,${ids[0]}`)).rejects.toThrow(/^\D*$/);
});

test("a draft closes the plain gaps, lists the others, and holds nothing protected", async () => {
  const files = { SB: [{ SB06: "2", SB37: "3" }], XB: [{ XB08: "7" }] };
  const rows = [
    `Syntactical,SB,1,SB06,2,INVALID VALUE,${ids[0]},`,
    "Syntactical,XB,1,XB08,7,INVALID VALUE,000123,",
    `Syntactical,SB,1,SB37,3,INVALID VALUE 3,${ids[0]},`,
    `Syntactical,SB,2,SB00,${ids[1]},INVALID VALUE,${ids[1]},`,
    // The other students' grades are A too, so that is not the reason.
    `Syntactical,SX,1,SX04,A,INVALID VALUE,${ids[0]},`,
  ];
  const { gaps } = await reconciled(files, rows);
  expect(gaps.map(({ refused }) => refused)).toEqual(["2", "7", null, null, null]);
  const own = 'name: Ours\nextends: ca\nrecords: { SB: { elements: { SB06: { codes: { "7": Ours } } } } }\n';
  const text = draftRules(california, gaps, own);
  expect(text).toMatch(/# +SB SB37: INVALID VALUE \*+ /);
  expect(text).not.toMatch(/0001|0002/);

  const { problems, ruleSet, document } = await checkRuleFile({ name: "draft.yaml", text });
  expect(problems).toEqual([]);
  expect(document.records.SB.elements.SB06.codes[7]).toEqual({ label: "Ours" });
  const after = await reconciled(files, rows, ruleSet);
  expect(places(after.both)).toEqual(["SB 1 SB06", "XB 1 XB08"]);
  expect(after.gaps).toHaveLength(3);
});
