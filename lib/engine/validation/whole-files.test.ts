import { describe, expect, test } from "vitest";
import { buildSet, checkSet, line, students, textFile } from "@/lib/states/california/testing/build-set";
import { collegeCodeOf } from "@/lib/states/california/table-cells";
import { shippedRules } from "@/lib/states";
import { readReferenceFiles } from "./read-reference-files";
import { editsOf, generatedFiles } from "./testing/sets";
import { checkFiles } from "./testing/shipped";

const clean = generatedFiles({ students: 10 });
const isOf = (code) => (file) => file.name.endsWith(`${code}.DAT`);
const swapping = (files, code, others) => [...files.filter((file) => !isOf(code)(file)), ...others.filter(isOf(code))];
const summaryOf = ({ findings }) => findings.map(({ edit, college, record }) => [edit, college, record]);

describe("a file that is stale or missing for one college is said once", () => {
  test.each(["SB", "SX", "CB", "XB"])("last term's %s file, however large", async (code) => {
    const report = await checkFiles(swapping(clean, code, generatedFiles({ term: "263", students: 200, seed: 2 })));
    expect([report.term, report.verdict, summaryOf(report)]).toEqual([
      "267",
      "rejected",
      [["wrong-term", "861", code]],
    ]);
    expect(report.records[code].rejected).toBe(report.records[code].read);
  });

  test.each(["SB", "CB", "XB"])("a district's %s file with only one of its colleges", async (code) => {
    const report = await checkFiles(swapping(generatedFiles({ colleges: ["861", "862"], students: 10 }), code, clean));
    expect(summaryOf(report)).toEqual([["required-file-missing", "862", code]]);
    expect(report.notRun).toContainEqual({
      edit: expect.stringMatching(/^SX-/),
      reason: `No ${code} records were sent for college 862.`,
    });
  });

  test("sessions are no stand-in for sections", async () => {
    expect(summaryOf(await checkSet("XF", { XB: [] }))).toContainEqual(["required-file-missing", "861", "XB"]);
  });
});

describe("whose set it is", () => {
  test("another college's file, however large, makes no district", async () => {
    const report = await checkFiles(swapping(clean, "SX", generatedFiles({ colleges: ["862"], students: 200 })));
    expect([report.reporter, new Set(editsOf(report))]).toEqual(["861", new Set(["wrong-college"])]);
  });

  test("nor does one student with its code", async () => {
    const { SB } = students(1, 4, { GI01: "862" });
    expect(editsOf(await checkSet("SB", { SB, SX: SB, SG: SB }))).toEqual(Array(3).fill("wrong-college"));
  });

  test("a district's code is named as one", async () => {
    const { findings } = await checkSet("XE", { GI01: "860" });
    expect(findings.find(({ line }) => line).message).toContain("not a college. It must be 861, 862 or 863.");
  });

  test("a term that the collection does not take is no term of the set", async () => {
    const report = await checkFiles(buildSet("SN", { GI03: "257" }), { collection: "ca-annual" });
    expect(report.findings[0].message).toContain("Fall 2025 (257), which is not a term of the California annual files");
  });

  test("a table may leave out the college and the term, when the set gives them", async () => {
    const table = textFile("awards.csv", [
      "SB00,SP04,SN01,SN02,SN03,SN04,SN05",
      "D00000001,12345,C,85,A,6/15/2026,NYNNNNNNNNNNNN",
    ]);
    expect(await checkFiles([...buildSet("SN", { SN: [] }), table])).toMatchObject({
      records: { SN: { read: 1, rejected: 0 } },
    });
    expect((await checkFiles([table])).findings).toMatchObject([
      { edit: "column-missing", elements: ["GI01", "GI03"] },
    ]);
  });
});

test("an empty file is an error only where it is needed", async () => {
  const editsWith = async (files, file) => (await checkFiles([...files, file])).findings.map(({ edit }) => edit);
  const empty = (code) => textFile(`U86267${code}.DAT`, []);
  expect(await editsWith(clean, empty("SV"))).toEqual(["optional-file-empty"]);
  expect(await editsWith(clean, textFile("SV.csv", ["SB00,SV01,SV03"]))).toEqual(["optional-file-empty"]);
  expect(await editsWith(swapping(clean, "XB", []), empty("XB"))).toEqual(["file-empty", "required-file-missing"]);
  expect(await editsWith(clean, { ...empty("SG"), generation: 1 })).toEqual(["file-empty"]);
  expect(await editsWith(clean, { ...empty("SG"), generation: -1 })).toEqual([]);
});

test("a share leaves out repeats, and records whose measured value is faulty", async () => {
  const { SB, SX } = students(1, 4, { SB08: "XXXXXXXXX" });
  const [part] = (await checkSet("SB", { SX, SB: [...SB.with(3, { ...SB[3], SB08: "?" }), SB[0]] })).colleges;
  expect(part.quality.find(({ edit }) => edit === "SB08-unknown-share")).toMatchObject({ count: 1, total: 3 });
});

describe("a Master Course File", () => {
  const master = (college, ...numbers) =>
    textFile(`${college}.csv`, ["College,Control Number", ...numbers.map((number) => `${college},${number}`)]);
  async function checkWith(...files) {
    const { rows } = await readReferenceFiles(shippedRules, files, "MasterCourses");
    const report = await checkSet("CB", { settings: { references: { MasterCourses: rows } } });
    return report.notRun.some(({ edit }) => edit === "CB03-matches-master") ? "not run" : editsOf(report);
  }
  const [own, other] = [line("CB").slice(8, 20), "CCC000000009"];

  test("covers the colleges that it names, each with its own rows", async () => {
    expect(await checkWith(master("Fullerton", other), master("Cypress", own.toLowerCase()))).toEqual([]);
    expect(await checkWith(master("Fullerton", own), master("Cypress", other))).toEqual(["CB00-in-master"]);
    expect(await checkWith(master("Fullerton", own))).toBe("not run");
  });

  test("is used without an odd row", async () => {
    expect(await readReferenceFiles(shippedRules, [master("Cypress", "CCC1", own)], "MasterCourses")).toMatchObject({
      rows: [{ CONTROL_NUMBER: own }],
      notices: [expect.stringContaining("without 1 odd row. Line 2:")],
    });
  });

  test("names a college briefly", () => {
    const names = ["San Francisco", "Marin", "LA City", "East LA", "Deanza", "Canada", "Valley"];
    expect(names.map(collegeCodeOf)).toEqual(["361", "334", "741", "748", "421", "371", "Valley"]);
  });
});

test.each([
  ["900000001.00", []],
  ['"900,000,001"', ["cell-id-with-separators"]],
  ["NA", ["SB00-value"]],
  ["n/a", ["SB00-value"]],
])("the id %s in a table", async (id, edits) => {
  const table = textFile("SN.csv", [
    "SB00,SP04,SN01,SN02,SN03,SN04,SN05",
    `${id},12345,C,85,A,6/15/2026,NYNNNNNNNNNNNN`,
  ]);
  expect(editsOf(await checkFiles([...buildSet("SN", { SB00: "900000001", SN: [] }), table]))).toEqual(edits);
});
