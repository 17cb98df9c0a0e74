import { describe, expect, test } from "vitest";
import { buildSet, checkSet, line, textFile } from "@/lib/states/california/testing/build-set";
import { checkTables } from "@/lib/states/washington/testing/check-tables";
import { learner, learnerRows } from "@/lib/states/washington/testing/learners";
import { student } from "@/lib/states/washington/testing/students";
import { checkFiles } from "./testing/shipped";
import { editsOf, setWithLines } from "./testing/sets";

describe("a record that others refer to is still there for them", () => {
  test.each([
    ["CB", "CCCOOO000001"],
    ["CB", "ccc000000001"],
    ["XB", "CCC00000000l"],
  ])("%s with the control number %s", async (record, CB00) => {
    expect(editsOf(await checkSet("SX", { [record]: [{ CB00 }] }))).toEqual(["CB00-value"]);
  });

  test.each([
    ["CB", { CB00: "CCC1" }, "CB00-value"],
    ["XB", { XB00: "" }, "XB00-value"],
    ["SB", { SB00: "" }, "SB00-value"],
  ])("%s with the key %j, when it alone can be meant", async (record, key, edit) => {
    expect(editsOf(await checkSet("SX", { [record]: [key] }))).toEqual([edit]);
  });

  test("but not when it is another course, or either of two could be meant", async () => {
    expect(editsOf(await checkSet("SX", { CB: [{ CB00: "CCC1", CB01: "ART1" }] }))).toContain("SX-course-missing");
    const report = await checkSet("SX", { SB: [{ SB00: "" }], SX: [{}, { SB00: "D00000002" }] });
    expect(editsOf(report)).toEqual(["SB00-value", "SX-student-missing", "SX-student-missing"]);
  });

  test.each(["sb", " SB"])("a student whose line starts with %j", async (start) => {
    const lines = [start + line("SB").slice(2), line("SB", { SB00: "D00000002" })];
    expect(editsOf(await checkFiles(setWithLines("SB", lines)))).toEqual(["record-code-unknown"]);
  });

  test("an enrollment whose line is too long", async () => {
    const files = [...buildSet("SE", { SX: [] }), textFile("SX.DAT", [`${line("SX")}9`])];
    const [part] = (await checkFiles(files)).colleges;
    expect(part.quality).toContainEqual(expect.objectContaining({ edit: "SE-not-enrolled-share", count: 0, total: 1 }));
  });
});

describe("a repeated key in a table that another is worked out from", () => {
  const hours = (...amounts) => ({
    tblHours: learnerRows(...amounts.map((amount) => `PROGRAMLEVELCODE=2 HOURS=${amount}`)),
  });

  test("is the only finding when the rows differ", async () => {
    expect((await checkTables(learner("FEDERALLYREPORTABLE=True", hours(6, 7)))).errors).toEqual(["duplicate-key"]);
  });

  test("counts once when they are the same", async () => {
    const checked = await checkTables(learner("", hours(6, 6)));
    expect([checked.errors, checked.rows("tblStudent")[0].FEDERALLYREPORTABLE]).toEqual([["duplicate-key"], "False"]);
  });
});

test("a warning about a derived column hides no error", async () => {
  const { errors } = await checkTables(student("DW_KEY=", "DW_KEY= SID=00900000009"));
  expect(errors).toEqual(["STUDENT-repeated-student"]);
});
