import { describe, expect, test, vi } from "vitest";
import { buildSet, checkSet, line, textFile } from "@/lib/states/california/testing/build-set";
import { checkTables } from "@/lib/states/washington/testing/check-tables";
import { student } from "@/lib/states/washington/testing/students";
import { fileOfBytes } from "@/lib/engine/intake/input-file";
import { intakeLimits } from "@/lib/engine/intake/limits";
import { checkFiles, validate } from "./testing/shipped";
import { editsOf, generatedFiles, ofRecords } from "./testing/sets";

const without = (files, code) => files.filter(({ name }) => !name.endsWith(`${code}.DAT`));
const only = (files, code) => files.filter(({ name }) => name.endsWith(`${code}.DAT`));
const clean = generatedFiles();
const stray = textFile("stray.txt", [line("SX", { SB00: "NOBODY", CB00: "CCC900000001", XB00: "000001" })]);

describe("the verdict", () => {
  test("a clean set is accepted, and is told from its records", async () => {
    expect(await checkFiles(clean)).toMatchObject({
      verdict: "accepted",
      collection: "ca-term",
      term: "267",
      reporter: "861",
      findings: [],
      records: { SB: { read: 40, rejected: 0 }, SX: { read: 120, rejected: 0 } },
    });
  });

  test("rejected records are weighed against the tolerance, as a count or a share", async () => {
    const verdictWith = async (tolerance) => (await checkFiles([...clean, stray], { tolerance })).verdict;
    const { records } = await checkFiles([...clean, stray]);
    const share = 100 / Object.values(records).reduce((sum, { read }) => sum + read, 0);
    expect(await verdictWith(undefined)).toBe("rejected");
    expect(await verdictWith({ records: 1, percent: 0 })).toBe("partly_accepted");
    expect(await verdictWith({ records: 0, percent: share + 0.001 })).toBe("partly_accepted");
    expect(await verdictWith({ records: 0, percent: share - 0.001 })).toBe("rejected");
  });

  test("no tolerance accepts a set, or a required file, of which nothing is left", async () => {
    const settings = { term: "267", tolerance: { records: 5000, percent: 100 } };
    const spring = generatedFiles({ term: "263" });
    const withStale = (code) => checkFiles([...without(clean, code), ...only(spring, code)], settings);
    expect(await checkFiles(spring, settings)).toMatchObject({
      verdict: "rejected",
      reasons: [expect.stringContaining("No record is left to accept.")],
    });
    expect((await withStale("CB")).reasons[0]).toContain("No record of the required CB file is left");
    expect((await withStale("SG")).verdict).toBe("partly_accepted");
  });

  test("a district's stray line is within its tolerance, but not a college with nothing left", async () => {
    const settings = { reporter: "860", term: "267", tolerance: { records: 5000, percent: 0 } };
    const verdictWith = async (...files) => (await checkFiles([...clean, ...files], settings)).verdict;
    expect(await verdictWith(textFile("stray.txt", [line("SB", { GI01: "111" })]))).toBe("partly_accepted");
    expect(await verdictWith(...generatedFiles({ colleges: ["862"], term: "263" }))).toBe("rejected");
  });

  test("a missing file makes it incomplete and lists the edits not run, unless there is also an error", async () => {
    const report = await checkFiles(without(clean, "XB"));
    expect(report.verdict).toBe("incomplete");
    expect(report.notRun).toContainEqual({ edit: "SX02-before-census", reason: "No XB file was sent." });
    expect((await checkFiles([...without(clean, "XB"), stray])).verdict).toBe("rejected");
  });

  test("nothing to report stands for a required file", async () => {
    const requiredFiles = ["SB", "SG"];
    expect((await checkFiles(without(clean, "SG"), { requiredFiles })).verdict).toBe("incomplete");
    expect((await checkFiles(without(clean, "SG"), { requiredFiles, nothingToReport: ["SG"] })).verdict).toBe(
      "accepted",
    );
  });

  test.each([
    ["nothing known\n", "file-not-recognized"],
    ["%PDF-1.7\n", "file-wrong-kind"],
  ])("an unreadable file rejects a set that is otherwise clean: %j", async (text, edit) => {
    const file = fileOfBytes("odd.dat", new TextEncoder().encode(text));
    const report = await checkFiles([...clean, file], { tolerance: { records: 99, percent: 99 } });
    expect(report).toMatchObject({ verdict: "rejected", findings: [{ edit, file: "odd.dat", line: null }] });
    expect(await checkFiles([file])).toMatchObject({ verdict: "rejected", collection: null, findings: [{ edit }] });
  });

  test("an override changes an edit's severity", async () => {
    const report = await checkFiles([...clean, stray], {
      overrides: { "SX-student-missing": { severity: "warning" } },
    });
    expect(report).toMatchObject({ verdict: "accepted_with_warnings", records: { SX: { read: 121, rejected: 0 } } });
  });

  test("a failed quality edit rejects until it is waived or its limit is raised", async () => {
    const files = generatedFiles({ students: 100, outOfStateShare: 0.21 });
    const edit = "SB09-out-of-state-share";
    const verdictWith = async (settings) => (await checkFiles(files, settings)).verdict;
    expect(await checkFiles(files)).toMatchObject({ verdict: "rejected", findings: [{ edit, line: null }] });
    expect(await verdictWith({ waivers: { 861: [edit] } })).toBe("accepted_with_warnings");
    expect(await verdictWith({ waivers: { 862: [edit] } })).toBe("rejected");
    expect(await verdictWith({ overrides: { [edit]: { limit: 25 } } })).toBe("accepted");
  });

  test("the window's age date replaces the term's", async () => {
    const specialAdmit = { SB03: "20041016", SB11: "10000", SB15: "Y", SB12: "YYYYYY" };
    expect(editsOf(await checkSet("SB", specialAdmit))).toEqual([]);
    expect(editsOf(await checkSet("SB", { ...specialAdmit, settings: { ageDate: "2026-10-16" } }))).toEqual([
      "SB11-special-admit-age",
    ]);
  });
});

describe("districts", () => {
  const district = generatedFiles({ colleges: ["861", "862"] });
  const verdicts = ({ colleges }) => colleges.map(({ college, verdict }) => [college, verdict]);

  test("each college has its own verdict, and the set the worst", async () => {
    const report = await checkFiles([...district, stray]);
    expect(report).toMatchObject({ reporter: "860", verdict: "rejected" });
    expect(verdicts(report)).toEqual([
      ["861", "rejected"],
      ["862", "accepted"],
    ]);
  });

  test("keys and links hold within a college", async () => {
    const both = [{ GI01: "861" }, { GI01: "862" }];
    const changes = { SB: both, SX: both, CB: both, XB: both };
    expect(editsOf(await checkSet("SB", changes))).toEqual([]);
    expect(ofRecords(await checkSet("SB", { ...changes, SB: [both[0], { ...both[1], SB00: "OTHER" }] }))).toMatchObject(
      [{ edit: "SX-student-missing", college: "862", line: 2 }],
    );
  });

  test("an employee census is the district's, however small its second college", async () => {
    const EJ = Array.from({ length: 12 }, (_, index) => ({ GI01: index === 0 ? "862" : "861", EB00: `E${index}` }));
    const report = await checkSet("EJ", { EJ, EB: EJ.map(({ EB00 }) => ({ GI01: "860", EB00 })) });
    expect([report.reporter, editsOf(report)]).toEqual(["860", []]);
  });

  test("a college whose code ends in a letter is read with no line ends too", async () => {
    const lines = ["SB", "SX", "CB", "XB"].map((code) => line(code, { GI01: "74A" }));
    const report = await checkFiles([textFile("all.dat", [lines.join("")])]);
    expect([report.reporter, report.term, editsOf(report)]).toEqual(["74A", "267", []]);
  });

  test("a college cannot send its neighbor's records, and is told so once at the top", async () => {
    const report = await checkFiles(generatedFiles({ colleges: ["862"] }), { reporter: "861" });
    expect(new Set(editsOf(report))).toEqual(new Set(["wrong-college"]));
    expect(report.findings[0].message).toContain("This looks like the wrong file.");
    expect(verdicts(report)).toEqual([["861", "rejected"]]);
  });
});

test("a later generation replaces the records of its file code, and every line is still accounted for", async () => {
  const faulty = generatedFiles({ mistakes: "every-record" });
  const newer = only(clean, "SX").map((file) => ({ ...file, name: "new.dat", generation: 1 }));
  const report = await checkFiles([...without(clean, "SX"), ...only(faulty, "SX"), ...newer]);
  expect(report.verdict).toBe("accepted");
  expect(report.files.slice(-2)).toMatchObject([
    { lines: 120, accepted: 0, rejected: 0, replaced: 120 },
    { lines: 120, accepted: 120, rejected: 0, replaced: 0 },
  ]);
});

test("the order of the files, and joining them into one, change no count", async () => {
  const files = generatedFiles({ students: 200, mistakes: "typical" });
  const joined = fileOfBytes("all.txt", Buffer.concat(await Promise.all(files.map((file) => file.read(0, file.size)))));
  const outcome = async (given) => {
    const report = await checkFiles(given);
    return [report.records, editsOf(report).sort(), report.colleges[0].quality.map(JSON.stringify).sort()];
  };
  const expected = await outcome(files);
  expect(expected[1].length).toBeGreaterThan(5);
  expect(await outcome(files.toReversed())).toEqual(expected);
  expect(await outcome([joined])).toEqual(expected);
});

test("annual files find their students in accepted terms, and say so where there are none to ask", async () => {
  const files = buildSet("SN", { SB: [] });
  const historyOf = (earlier) => ({ find: async ({ people }) => people.map(() => earlier) });
  expect((await checkFiles(files)).notRun.map(({ edit }) => edit)).toContain("SN-student-missing");
  expect(editsOf(await checkFiles(files, { history: historyOf([]) }))).toEqual(["SN-student-missing"]);
  expect(editsOf(await checkFiles(files, { history: historyOf([{ college: "861", term: "257", row: {} }]) }))).toEqual(
    [],
  );
});

test("a student's history is asked for under each of their ids in turn", async () => {
  const earlier = { term: "C671", college: "080", row: { DW_KEY: "9000000007", SID: "*****0002" } };
  const history = {
    find: async ({ people }) => people.map((person) => (person === "950000002" ? [earlier] : [])),
    issueNumbers: async (people) => people.map(() => 1),
  };
  const { rows } = await checkTables(student("DW_KEY= SID=950000002", "DW_KEY= EMPLID=900000003"), { history });
  expect(rows("STUDENT").map(({ DW_KEY }) => DW_KEY)).toEqual(["9000000007", "T000000001"]);
});

test.each([{ maxFindings: 10 }, { examplesPerEdit: 2 }])(
  "with %j the totals and likely causes stay exact",
  async (limit) => {
    const lacking = Array.from({ length: 9 }, (_, index) =>
      line("SB", { SB00: `D${index}`, SB39: index < 8 ? "" : "?" }),
    );
    const files = [...generatedFiles({ mistakes: "every-record" }), textFile("more.txt", lacking)];
    const [{ findings: all, findingsOmitted: none, ...expected }, { findings, findingsOmitted, ...summary }] = [
      await checkFiles(files),
      await checkFiles(files, {}, limit),
    ];
    expect(summary).toEqual(expected);
    expect([none, findingsOmitted]).toEqual([0, all.length - findings.length]);
    expect(findingsOmitted).toBeGreaterThan(100);
    expect(all).toEqual(expect.arrayContaining(findings));
    expect(new Set(findings.map(({ edit }) => edit))).toEqual(new Set(all.map(({ edit }) => edit)));
  },
);

test("a set with too many lines is refused, and none of the file past the limit is stored", async () => {
  const limit = vi.spyOn(intakeLimits, "lines", "get").mockReturnValue(100);
  const stored = [];
  const summary = await validate(clean.slice(0, 2), {}, { records: (batch) => void stored.push(...batch) });
  limit.mockRestore();
  expect(summary.verdict).toBe("rejected");
  expect(summary.findings).toContainEqual(expect.objectContaining({ edit: "file-over-limit", file: "U86267SX.DAT" }));
  expect(new Set(stored.map(({ record }) => record))).toEqual(new Set(["SB"]));
});

test("a file that gives other lines on a later reading is our failure, not a verdict", async () => {
  const [whole, blank] = [line("SX"), " ".repeat(78)].map((second) => textFile("SX.DAT", [line("SX"), second]));
  let isChecking = false;
  const file = { ...whole, read: (...range) => (isChecking ? blank : whole).read(...range) };
  const progress = ({ fraction }) => void (isChecking ||= fraction >= 0.1);
  await expect(validate([file], {}, { progress })).rejects.toThrow("has 2 lines, but 1 were accounted for");
});
