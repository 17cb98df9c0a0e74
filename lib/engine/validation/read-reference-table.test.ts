import { expect, test } from "vitest";
import { shippedRules } from "@/lib/states";
import { checkSet, textFile } from "@/lib/states/california/testing/build-set";
import { editCatalog } from "./catalog";
import { readReferenceTable } from "./read-reference-table";
import { editsOf } from "./testing/sets";

const read = (code, ...lines) => readReferenceTable(shippedRules, textFile("table.csv", lines), code);

/** For each field edit: a heading, a row that passes and one that fails. */
const cases = {
  "MasterCourses-CONTROL_NUMBER-value": ["Control Number,Course ID", "CCC000000001,A", "CCC1,A"],
  "MasterCourses-TOP_CODE-value": ["Control Number,TOP Code", "CCC000000001,1501.00", "CCC000000002,15"],
  "MasterCourses-MAXIMUM_UNITS-value": ["Control Number,Maximum Units", "CCC000000001,.5", "CCC000000002,three"],
  "MasterCourses-MINIMUM_UNITS-value": ["Control Number,Minimum Units", "CCC000000001,03.00", "CCC000000002,1-3"],
  "HighSchools-SCHOOL_CODE-value": ["CDS Code,School", "30664313030301,Sample High", "3066431303,Sample High"],
  "TopCodes-TOP_CODE-value": ["TOP Code,Title", "101,Agriculture", "1,Agriculture"],
};

test("every edit of California's reference tables has its cases", () => {
  const edits = editCatalog(shippedRules).filter(({ record }) =>
    ["MasterCourses", "HighSchools", "TopCodes"].includes(record),
  );
  expect(edits.map(({ id }) => id).sort()).toEqual(Object.keys(cases).sort());
});

test.each(Object.entries(cases))("%s", async (edit, lines) => {
  const { rows, findings } = await read(edit.split("-")[0], ...lines);
  expect(findings).toMatchObject([{ edit, line: 3 }]);
  expect(rows).toHaveLength(1);
});

test("codes are read as the state prints them and as a spreadsheet leaves them", async () => {
  const { rows } = await read("TopCodes", "Code,Title", "0101.00,A", "10200,B", "103.1,C", "*1501.00,D");
  expect(rows.map(({ TOP_CODE }) => TOP_CODE)).toEqual(["010100", "010200", "010310", "150100"]);
});

test("a loaded table is checked against, and without one the edit is listed as not run", async () => {
  const { rows } = await read("HighSchools", "CDS Code,School", "30664313030301,Sample High");
  const settings = { references: { HighSchools: rows } };
  expect(editsOf(await checkSet("SB", { SB12: "303030", settings }))).toEqual([]);
  expect(editsOf(await checkSet("SB", { SB12: "303031", settings }))).toEqual(["SB12-known-school"]);
  expect((await checkSet("SB", { SB12: "303031" })).notRun).toContainEqual({
    edit: "SB12-known-school",
    reason: "No high school code table has been loaded.",
  });
});
