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

  test("but not when its key is beyond mending", async () => {
    expect(editsOf(await checkSet("SX", { CB: [{ CB00: "CCC1" }] }))).toEqual(["SX-course-missing", "CB00-value"]);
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
