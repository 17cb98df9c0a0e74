import { expect, test } from "vitest";
import { readFile, workbookOf, zipOf } from "../testing/read-file";

const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const row = (...values) => `<row>${values.map(text).join("")}</row>`;

async function readCell(cell, options) {
  const sheet = `${row("SID", "ORG_CODE", "BORN")}<row>${text(1)}${text(2)}${cell}</row>`;
  const [record] = (await readFile(await workbookOf({ Sheet1: sheet }, options), "book.xlsx")).records;
  return record.problems?.[0].edit ?? record.cells[3];
}

test.each([
  ["a date", '<c s="1"><v>46258</v></c>', { formats: [14] }, "2026-08-24"],
  ["a date and time", '<c s="1"><v>46258.75</v></c>', { formats: ["[$-409]m/d/yy\\ h:mm;@"] }, "2026-08-24"],
  [
    "a date counted from 1904",
    '<c s="1"><v>44796</v></c>',
    { formats: [14], properties: 'date1904="1"' },
    "2026-08-24",
  ],
  ["a date early in 1900", '<c s="1"><v>1</v></c>', { formats: [14] }, "1900-01-01"],
  ["an ISO date", '<c t="d"><v>2026-08-24T00:00:00</v></c>', {}, "2026-08-24"],
  ["a code in a column of dates", '<c s="1"><v>888888</v></c>', { formats: [14] }, "888888"],
  ["a number whose format has words", '<c s="1"><v>12</v></c>', { formats: ["0 &quot;days&quot;;[Red]0"] }, "12"],
  ["a long number", "<c><v>9.01E+8</v></c>", {}, "901000000"],
  ["a number past 15 digits", "<c><v>1.23456789012345E+17</v></c>", {}, "cell-scientific-notation"],
  ["binary noise", "<c><v>0.30000000000000004</v></c>", {}, "0.3"],
  ["zeros shown by a format", '<c s="1"><v>80</v></c>', { formats: ["000"] }, "080"],
  ["a code in the format Number", '<c s="1"><v>80</v></c>', { formats: [2] }, "80"],
  ["scientific notation with every digit", text("8.61E+02"), {}, "861"],
  ["a duration", '<c s="1"><v>1.5</v></c>', { formats: [46] }, "36:00"],
  ["a time in a format of its own", '<c s="1"><v>0.25</v></c>', { formats: ["h:mm AM/PM"] }, "06:00"],
  ["a percentage", '<c s="1"><v>0.5</v></c>', { formats: [9] }, "50%"],
  ["inline text beside a value", '<c t="inlineStr"><v>5</v><is><t>5</t></is></c>', {}, "5"],
  ["a formula with no result", "<c><f>2+3</f><v/></c>", {}, "cell-formula-unsaved"],
  ["a formula whose result is blank", '<c t="str"><f>""</f><v></v></c>', {}, ""],
  ["a formula whose result is 0", "<c><f>1-1</f><v>0</v></c>", {}, "0"],
  ["a formula left for Excel to work out", "<c><f>2+3</f><v>0</v></c>", { uncalculated: true }, "cell-formula-unsaved"],
  ["a boolean", '<c t="b"><v>0</v></c>', {}, "FALSE"],
  ["a formula", '<c t="str"><f>A1&amp;"x"</f><v>007</v></c>', {}, "007"],
  ["a formula's error", '<c t="e"><f>1/0</f><v>#N/A</v></c>', {}, "cell-formula-error"],
  [
    "rich shared text",
    '<c t="s"><v>0</v></c>',
    { strings: ["<r><t>a&amp;</t></r><r><t>_x0062_</t></r><rPh><t>c</t></rPh>"] },
    "a&b",
  ],
])("a cell holding %s", async (_, cell, options, expected) => {
  expect(await readCell(cell, options)).toBe(expected);
});

test("a cell that is merged with the one above is no blank", async () => {
  const Sheet1 = row("SID", "ORG_CODE", "BORN") + row(1, 2, 3) + row(4, 5) + row(6, 7);
  const after = '<mergeCells><mergeCell ref="C2:C3"/><mergeCell ref="C4:D4"/></mergeCells>';
  const { records } = await readFile(await workbookOf({ Sheet1 }, { after }), "book.xlsx");
  expect(records.map(({ problems }) => problems?.[0].edit)).toEqual([undefined, "cell-merged", undefined]);
});

test("a workbook's parts are where its package says", async () => {
  const lead = (kind, target) =>
    `<Relationships><Relationship Id="a" Type="x/${kind}" Target="${target}"/></Relationships>`;
  const file = await zipOf({
    "_rels/.rels": lead("officeDocument", "./a/book.xml"),
    "a/book.xml": '<workbook><sheets><sheet name="Sheet1" r:id="a"/></sheets></workbook>',
    "a/_rels/book.xml.rels": lead("worksheet", "../one.xml"),
    "one.xml": `<worksheet><sheetData>${row("SID", "ORG_CODE", "BORN")}${row(1, 2, 3)}</sheetData></worksheet>`,
  });
  expect((await readFile(file, "book.xlsx")).records).toHaveLength(1);
});

test("each sheet is its own table, with the rows and columns that Excel shows", async () => {
  const read = await readFile(
    await workbookOf({
      Notes: row("Filled in by the registrar"),
      tblTime: `${row("Hours")}${row("SID", "HOURS", "ORG_CODE")}<row r="9"><c r="A9"><v>1</v></c><c r="C9"><v>80</v></c></row><row r="10"><c r="A10" s="0"/></row>`,
      Empty: "",
      Learners: row("SID", "ORG_CODE") + row(2, "080"),
    }),
    "fall.xlsx",
  );
  expect(read.names).toEqual(["fall.xlsx/Notes", "fall.xlsx/tblTime", "fall.xlsx/Learners"]);
  expect(read.problems).toMatchObject([{ edit: "sheet-not-read" }]);
  expect(read.records.map(({ type, line, cells }) => [type, line, cells.join()])).toEqual([
    ["tblTime", 9, "1,80,"],
    ["tblLearner", 2, "2,080,,"],
  ]);
});

test("a sheet that is named for a table but lacks its headings is an error", async () => {
  const workbook = await workbookOf({ tblTime: row(1, "080", 12), Learners: row("SID", "ORG_CODE") });
  expect((await readFile(workbook)).problems).toMatchObject([{ edit: "file-not-recognized" }]);
});

test("an unnamed sheet goes by its file's name", async () => {
  const { records } = await readFile(await workbookOf({ Sheet1: row("SID", "ORG_CODE") + row(1, 2) }), "tblTime.xlsx");
  expect(records[0].type).toBe("tblTime");
});

test.each([
  ["", "file-empty"],
  [row("Budget", "2026"), "file-not-recognized"],
  ["<row><c>", "file-damaged"],
  ['<row><c t="s"><v>7</v></c></row>', "file-damaged"],
  ['<row r="2"/><row r="1"/>', "file-damaged"],
  ["<a>".repeat(100) + "</a>".repeat(100), "file-damaged"],
  ['<row><c r="XFD1"><v>1</v></c></row>', "file-over-limit"],
  [row("x".repeat(70_000)), "file-over-limit"],
])("a workbook that cannot be read says why: %#", async (sheet, edit) => {
  expect((await readFile(await workbookOf({ Sheet1: sheet }))).problems).toMatchObject([{ edit }]);
});
