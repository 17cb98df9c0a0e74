import { describe, expect, test } from "vitest";
import { readFile } from "../testing/read-file";

const ROWS = [
  ["00900000001", "080", "Peña", "1990-03-04"],
  ["00900000002", "080", "Null", ""],
];
const csv = (delimiter = ",", headings = ["SID", "ORG_CODE", "LAST_NAME", "BORN"]) =>
  [headings, ...ROWS].map((row) => `${row.join(delimiter)}\r\n`).join("");

describe("a table gives the same cells", () => {
  test.each([
    ["with commas", csv()],
    ["with tabs", csv("\t")],
    ["with semicolons", `sep=;\n${csv(";")}`],
    ["with bars", csv("|")],
    ["with blanks around values", csv(" , ")],
    ["as UTF-16", Buffer.from(`\ufeff${csv("\t")}`, "utf16le")],
    ["as Windows-1252", Buffer.from(csv(), "latin1")],
    ["decomposed", csv().normalize("NFD")],
    ["with other spellings of headings", csv(",", ["sid", "Org Code", "lastname", "Birth_Date"])],
    ["under a title", `Learners, fall\nSID,all\n,,,\n\n${csv()},,,\n\n`],
    ["with every value quoted", csv().replace(/[^,\r\n]+/g, '"$&"')],
    ["with NULL", csv().replace("Null,", "Null,NULL")],
    ["with values kept as text", csv().replace("080", '="080"').replace("00900000002", "'00900000002")],
    ["with a separator after each row", csv().replaceAll("\r\n", ",\r\n")],
    ["with the headings repeated", csv().replace("00900000002", "SID,ORG_CODE,LAST_NAME,BORN\n$&")],
    ["from a query tool", `${csv().replace("\r\n", "\n---,---,---,---\n")}\n(2 rows affected)\n`],
    [
      "with columns in another order",
      "BORN,LAST_NAME,SID,ORG_CODE\n1990-03-04,Peña,00900000001,080\n,Null,00900000002,080",
    ],
  ])("%s", async (_, content) => {
    const { records, problems } = await readFile(content, "export.csv");
    expect(records.map(({ type, cells, problems }) => [type, cells, problems])).toEqual(
      ROWS.map((row) => ["tblLearner", row, undefined]),
    );
    expect(problems).toEqual([]);
  });
});

test("a row that sorting put above the headings is still read", async () => {
  const read = await readFile(
    "Learners of the year,2026,26\n900000001,080,Ruiz\nSID,ORG_CODE,LAST_NAME\n900000002,080,Wu",
  );
  expect(read.records.map(({ line }) => line)).toEqual([2, 4]);
});

test("rows keep the line that an editor shows", async () => {
  const read = await readFile('Title\nSID,ORG_CODE,LAST_NAME\n1,080,"a\r\n\r\n""b"", c"\n\n2,080,d\n');
  expect(read.records.map(({ line, cells }) => [line, cells[2]])).toEqual([
    [3, 'a\n\n"b", c'],
    [7, "d"],
  ]);
  expect(read.lines).toBe(7);
});

test.each([
  ["TBL_TIME.csv", "SID,ORG_CODE", "tblTime"],
  ["learners.txt", "SID,ORG_CODE,HOURS", "tblLearner"],
  ["fall tblTime (2).csv", "SID,ORG_CODE", "tblTime"],
  ["export.csv", "SID,ORG_CODE,HOURS", "tblTime"],
])("%s with %s is %s", async (name, headings, type) => {
  expect((await readFile(`${headings}\n1,2`, name)).records[0].type).toBe(type);
});

test.each([
  ["export.csv", "SID,ORG_CODE\n1,2", "table-ambiguous", /tblLearner, tblTime/],
  ["tblTimeOff.csv", "SID,ORG_CODE\n1,2", "table-ambiguous", /tblLearner, tblTime/],
  ["tblTime_off.csv", "SID,ORG_CODE,REASON\n1,2,3", "table-ambiguous", /tblLearner, tblTime/],
  ["tblTime.csv", "SID,HOURS\n1,2", "column-missing", /no column for ORG_CODE/],
  ["tblTime.csv", "SID,ORG_CODE,sid\n1,2,3", "column-repeated", /Columns A and C are both SID/],
  [
    "tblTime.csv",
    "900000001,080,12\n900000002,080,12",
    "file-not-recognized",
    /no row near its top has known column headings/,
  ],
  ["tblTime.csv", 'SID,ORG_CODE\n"1,2\n3,4', "row-broken-quotes", /line 2 is never closed/],
  ["tblTime.csv", `SID,ORG_CODE${",x".repeat(1023)}\n1,2`, "file-over-limit", /1,024 columns/],
])("%s that cannot be read says why: %#", async (name, content, edit, message) => {
  const { records, problems } = await readFile(content, name);
  expect(problems).toMatchObject([{ edit, message: expect.stringMatching(message) }]);
  expect(records).toEqual([]);
});

test("an unknown column warns, without repeating a heading that could be an id", async () => {
  const { records, problems } = await readFile("SID,ORG_CODE,HOURS,Notes,900-00-0001,\n1,2,3,4,5,6\n1,2,3,4,5,6");
  expect(records).toHaveLength(2);
  expect(problems.map(({ message }) => message)).toEqual([
    'Column D, "Notes", is not part of tblTime and was not read.',
    "Column E is not part of tblTime and was not read.",
    "Column F has a value on line 2 but no heading. Columns with no heading were not read.",
  ]);
});

test.each([
  ["9.01E+08,080,1", { edit: "cell-scientific-notation", elements: ["SID"] }],
  ["1,080,#DIV/0!", { edit: "cell-formula-error", elements: ["HOURS"] }],
  ["1,080,1,200", { edit: "row-too-many-cells" }],
  ['1,"08"0",1', { edit: "row-broken-quotes" }],
])("the row %s has its own problem, and the next is read", async (row, problem) => {
  const { records } = await readFile(`SID,ORG_CODE,HOURS\n${row}\n2,080,1`);
  expect(records[0].problems).toMatchObject([problem]);
  expect(records[1]).toEqual({ line: 3, type: "tblTime", text: "", cells: ["2", "080", "1"] });
});

describe("a table of a fixed-width record", () => {
  const field = async (id, cell) => {
    const { records } = await readFile(`GI01,GI03,PA00,${id}\n861,267,1,"${cell}"`);
    return records[0].problems?.[0].edit ?? records[0].text.slice(17).trim();
  };

  test("becomes its line, with no record code needed", async () => {
    const { records } = await readFile("gi01,GI03,PA00 Student id,PB01,PB02,PB04\n21,267,A123,1234,8/24/2026,85");
    expect(records).toEqual([
      { line: 2, type: "PB", text: "PB021267A123     01234260824    085".padEnd(56), cells: null, fromTable: true },
    ]);
  });

  test.each([
    [["900000001", "12345678"], 1],
    [["1234567", "7654321"], 0],
    [["0123", "12345"], 0],
  ])("with the ids %j warns %i times that zeros may be lost", async (ids, count) => {
    const { problems } = await readFile(`GI90,GI01,GI03,PA00\n${ids.map((id) => `PA,861,267,${id}`).join("\n")}`);
    expect(problems).toMatchObject(Array(count).fill({ edit: "column-may-lack-zeros", elements: ["PA00"] }));
  });

  test("takes each row's type from its record code", async () => {
    const { records } = await readFile("GI90,GI01,GI03,PA00\nPA,861,267,1\nPB,861,267,2\nZZ,861,267,3\nPA.,861,267,4");
    expect(records.map(({ type }) => type)).toEqual(["PA", "PB", null, "PA"]);
    expect(records[3].problems).toMatchObject([{ edit: "cell-does-not-fit" }]);
  });

  test.each([
    ["PB02", "2026-08-24", "260824"],
    ["PB02", "8/4/26", "260804"],
    ["PB02", "90824", "090824"],
    ["PB02", "46258", "46258"],
    ["PB02", "41015", "cell-ambiguous"],
    ["PB07", "100", "0100"],
    ["PB06", "2134", "2134"],
    ["PB02", "888888", "888888"],
    ["PB05", "3/4/1990 12:00:00 AM", "19900304"],
    ["PB05", "3/4/90", "cell-ambiguous"],
    ["PB03", "3.5", "0350"],
    ["PB03", "350", "0350"],
    ["PB03", "0", "0000"],
    ["PB03", "3", "cell-ambiguous"],
    ["PB03", "3.125", "cell-does-not-fit"],
    ["PB04", "85.0", "085"],
    ["PB04", "8.5E+01", "085"],
    ["PB04", "9.01E+08", "cell-scientific-notation"],
    ["PB01", "1234.0", "01234"],
    ["PB04", "1000", "cell-does-not-fit"],
    ["PB06", "95814", "95814"],
    ["PB06", "21341234", "021341234"],
    ["PA01", "JOSE\u0301 MARI\u0301A", "JOSÉ MARÍA"],
    ["PA01", "A\nB", "cell-does-not-fit"],
  ])("%s %j gives %s", async (id, cell, expected) => {
    expect(await field(id, cell)).toBe(expected);
  });
});

test.each([
  ["alone short and unended", "1,2,3\n4,5", "row-cut-short"],
  ["short but ended", "1,2,3\n4,5\n", undefined],
  ["as short as others", "1,2\n4,5", undefined],
])("a last row that is %s", async (_, rows, edit) => {
  const { records } = await readFile(`SID,ORG_CODE,BORN\n${rows}`, "rows.csv");
  expect(records.map(({ problems }) => problems?.[0].edit)).toEqual([undefined, edit]);
});

test.each([
  ["1,2,\n4,5\n", ["row-too-few-cells"]],
  ["1,2,3\n4,5\n", []],
])("a short row among %j warns only where others keep their blanks", async (rows, edits) => {
  const { problems } = await readFile(`SID,ORG_CODE,BORN\n${rows}`, "rows.csv");
  expect(problems.map(({ edit }) => edit)).toEqual(edits);
});
