import { describe, expect, test } from "vitest";
import { buildSet, checkSet, line, students, textFile } from "@/lib/states/california/testing/build-set";
import { fileOfBytes } from "@/lib/engine/intake/input-file";
import { checkFiles } from "./testing/shipped";
import { GENERAL } from "./general-edits";
import { editsOf, generatedFiles, ofRecords, setWithLines } from "./testing/sets";

const withSx = (...lines) => setWithLines("SX", lines);
const SX = line("SX");
const district = generatedFiles({ colleges: ["861", "862"] });
const transmitting = (...codes) => buildSet("SB", { TX: codes.map((TX01) => ({ TX01 })) });
const threeOf = (values) => buildSet("SB", students(3, 3, values));
const withRaces = (...values) => [
  textFile("STUDENT.csv", [
    "COLLEGE,YRQ,EMPLID,RACE_ETHNIC_IND2",
    ...values.map((value, at) => `080,C672,${at + 1},${value}`),
  ]),
];

/** For each edit: a set that fails it, what the message then says, and a set that comes close but passes. */
const cases = {
  "record-code-unknown": [withSx(SX, `sx${SX.slice(2)}`), "It is in lower case", withSx(SX, "")],
  "line-too-long": [withSx(`${SX}Z`), "runs to column 79, but SX records end at 78", withSx(`${SX}     `)],
  "records-joined": [
    withSx(SX, SX.slice(0, 30) + SX.slice(0, 40)),
    "starts in column 31, as happens when two files were joined with no line end between them",
    buildSet("SB", { SB: [{ SB02: "ESA", SB00: "861267001", SB04: "Q" }] }),
  ],
  "record-on-joined-line": [
    [...district, textFile("more.txt", [SX, SX + line("SX", { GI01: "862" })])],
    "1 record that could not be read",
    [...district, textFile("more.txt", [SX, SX + SX])],
  ],
  "columns-shifted": [withSx(`${SX.slice(0, 25)} ${SX.slice(25)}`), "1 column too far right", withSx(SX.trimEnd())],
  "line-cut-short": [withSx(SX.slice(0, 44)), "ends at column 44, without the drop date", withSx(SX.slice(0, 75))],
  "indicator-may-be-cut": [withRaces("100001", "0000010"), "has 6 of its 7 digits", withRaces("100001", "10")],
  "control-character": [buildSet("SB", { SB31: "A\tB" }), "holds a tab", buildSet("SB", { SB31: "José" })],
  "record-blank": [
    [...buildSet("SB"), textFile("SE.DAT", [line("SE").slice(0, 20)])],
    "Every value of this SE record is blank",
    buildSet("SE"),
  ],
  "record-not-in-collection": [buildSet("SB", { SN: [{}] }), "SN (Student nursing", buildSet("SB", { SG: [{}] })],
  "wrong-college": [withSx(SX, line("SX", { GI01: "111" })), "but this submission is from Cypress", withSx(SX)],
  "wrong-term": [
    withSx(SX, line("SX", { GI03: "263" })),
    "Spring 2026 (263), but this submission is for Fall 2026",
    withSx(SX),
  ],
  "duplicate-key": [
    withSx(SX, "", SX),
    "repeats line 1: both have the same student id",
    withSx(SX, line("SX", { CB01: "ENGL101" })),
  ],
  "duplicate-under-another-name": [
    withSx(line("SX", { CB01: "ENGL 100" }), SX),
    "repeats line 1, but for a course department and number (CB01) that no course has",
    buildSet("SB", Object.fromEntries(["CB", "XB", "SX"].map((code) => [code, [{}, { CB01: "LIT100" }]]))),
  ],
  "value-breaks-several-rules": [
    buildSet("SB", { SB11: "10000", SB12: "30XXXX" }),
    'The education status (SB11), "10000", breaks 3 rules. (1) A special admit must be under 22.',
    buildSet("SB", { SB11: "10000", SB12: "YYYYYY" }),
  ],
  "character-of-several-bytes": [
    buildSet("SB", { SB31: "José" }),
    "in the first name (SB31)",
    [...buildSet("SB", { SB: [] }), fileOfBytes("SB.DAT", Buffer.from(line("SB", { SB31: "José" }), "latin1"))],
  ],
  "record-not-in-force": [buildSet("SN", { GI03: "250" }), "began with term 260", buildSet("SN")],
  "file-not-in-transmittal": [
    transmitting("SB", "SX", "TX"),
    "has no line for CB or XB",
    transmitting("SB", "SX", "CB", "XB", "TX"),
  ],
  "required-file-missing": [buildSet("SB", { XB: [] }), "No XB records", buildSet("SB")],
  "fails-on-every-record": [
    threeOf({ SB39: "" }),
    "(SB39) is blank on all 3 SB records",
    buildSet("SB", students(2, 3, { SB39: "" })),
  ],
  "files-out-of-step": [
    buildSet("SB", students(2, 3, { XB00: "9" }, {}, "SX")),
    "The XB file looks older than the SX file. 2 of 3",
    buildSet("SB", students(2, 4, { XB00: "9" }, {}, "SX")),
  ],
};

test("every general edit has its cases", () => {
  expect(Object.keys(cases).sort()).toEqual(
    Object.values(GENERAL)
      .map(({ id }) => id)
      .sort(),
  );
});

describe.each(Object.entries(cases))("%s", (id, [failing, says, passing]) => {
  const find = async (files) => (await checkFiles(files)).findings.filter(({ edit }) => edit === id);
  test("fails", async () => expect(await find(failing)).toMatchObject([{ message: expect.stringContaining(says) }]));
  test("passes", async () => expect(await find(passing)).toEqual([]));
});

test("a repeat in another file names the first one's file and line", async () => {
  const others = ["1", "2"].map((XB00) => line("SX", { XB00 }));
  const report = await checkFiles([...withSx(others[0], SX), textFile("more.txt", [others[1], SX, others[1]])]);
  expect(
    ofRecords(report)
      .filter(({ edit }) => edit === "duplicate-key")
      .map(({ file, line, message }) => [file, line, message.split(":")[0]]),
  ).toEqual([
    ["more.txt", 2, "This SX record repeats line 2 of SX.DAT"],
    ["more.txt", 3, "This SX record repeats line 1"],
  ]);
});

describe("one cause gives one finding", () => {
  test.each([
    ["a bad grade skips the edits that read it", { SX04: "C-", SX02: "261001" }, ["SX04-value"]],
    ["a rejected student is still there for the enrollment", { SB04: "Q" }, ["SB04-value"]],
    ["a bad residence is not held against the enrollment", { SB09: "5", SX06: "1" }, ["SB09-value"]],
    ["a missing course is not also a missing section", { SX: [{ CB00: "CCC000000002" }] }, ["SX-course-missing"]],
    ["a bad control number is not also a missing course", { SX: [{ CB00: "CCCOOO000001" }] }, ["CB00-value"]],
  ])("%s", async (_, changes, edits) => expect(editsOf(await checkSet("SB", changes))).toEqual(edits));

  test.each([
    ["too long", `${line("SB")}Z`, "line-too-long"],
    ["cut short", line("SB").slice(0, 60), "line-cut-short"],
    ["shifted after its id", line("SB").slice(0, 34) + line("SB").slice(35), "columns-shifted"],
    ["shifted before its id", line("SB").slice(0, 9) + line("SB").slice(10), "columns-shifted"],
  ])("a student's line that is %s still serves the enrollment", async (_, text, edit) => {
    expect(editsOf(await checkFiles(setWithLines("SB", [text])))).toEqual([edit]);
  });
});

test.each([
  [{ SX: [{ CB00: "CCCOOO000001" }] }, "letter O in place of a zero. It probably means CCC000000001."],
  [{ SX04: "a" }, "lower case"],
  [{ SX03: "3.00" }, "decimal point, which this element only implies. It probably means 0300."],
  [{ SX03: "300" }, "lost its leading zeros. It probably means 0300."],
  [{ SB08: "90630" }, "short of the Xs that stand for its unknown part. It probably means 90630XXXX."],
  [{ SB08: "21341234" }, "lost its leading zeros. It probably means 021341234."],
  [{ SB08: "2134" }, "It must be nine digits, or five digits and XXXX"],
  [{ SB12: "30" }, "It probably means 30XXXX."],
  [{ SB11: "0" }, "lost its leading zeros. It probably means 00000."],
  [{ SX04: "A\t" }, "It holds a tab."],
  [{ SB03: "01152000" }, "month first, and the year must come first. It probably means 20000115."],
  [{ SX03: "3" }, "lacks the digits that follow the implied decimal point. It probably means 0300."],
  [{ SX03: "4" }, '"4". It must be 4 digits'],
  [{ SB16: "30" }, '"30". It must be 6 digits'],
  [{ SB03: "980315" }, "lacks the century. It probably means 19980315."],
  [{ SB00: "1234567", SB16: "999990" }, '(SB16) is "999990"'],
  [{ SX01: "261310" }, '(SX01) is "261310"'],
  [{ SB38: "N".repeat(100).padEnd(101, "Q").padEnd(194, "N") }, 'Position 101, in column 328, holds "Q".'],
  [{ CB04: "" }, "SX (Student enrollment) records that refer to this one could not be checked"],
  [{ SX04: "CR" }, "withdrawn from term 097"],
])("the cause of %j is named", async (changes, says) => {
  expect(ofRecords(await checkSet("SB", changes))).toMatchObject([{ message: expect.stringContaining(says) }]);
});
