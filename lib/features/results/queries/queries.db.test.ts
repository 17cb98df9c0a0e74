import { beforeAll, describe, expect, test, vi } from "vitest";
import { reviewer, staffOf } from "@/lib/access/testing/actors";
import { db } from "@/lib/platform/db/client";
import { revalidate } from "../revalidate";
import { runValidation } from "@/lib/features/submissions/validating/run-validation";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { compareVersions } from "./compare-versions";
import { rankCauses, totalsOfEdits } from "./edit-totals";
import { Fingerprints } from "./fingerprints";
import { getProgress } from "@/lib/features/submissions/get-progress";
import { getRecord } from "./get-record";
import { getSubmission } from "@/lib/features/submissions/get-submission";
import { getSummary } from "./get-summary";
import { listFilesIn } from "@/lib/features/submissions/list-files-in";
import { listFilterChoices } from "./list-filter-choices";
import { listFindings } from "./list-findings";
import { listRecords } from "./list-records";
import { listVersions } from "@/lib/features/submissions/list-versions";
import { revealRecord } from "./reveal-record";
import { send } from "./testing/send";
import { TermFiles } from "./testing/term-files";

const BAD_GRADE = { SX04: "ZZ" };
const BAD_UNITS = { SX03: "12.5" };
const notFound = { kind: "not_found" };
const linesOf = ({ findings }) => findings.map(({ line }) => line);

let window, staff, other;

beforeAll(async () => {
  window = await openTestWindow();
  [staff, other] = [await staffOf("ca-861"), await staffOf("ca-862")];
});

describe("a college's submission", () => {
  const set = new TermFiles(["861"]);
  let id;

  beforeAll(async () => {
    for (const line of [2, 4, 6, 8, 10]) set.change("SX", line, BAD_GRADE);
    for (const line of [3, 4, 6, 8, 10, 11]) set.change("SX", line, BAD_UNITS);
    set.change("SX", 12, BAD_GRADE).change("SX", 13, BAD_GRADE);
    set.change("SB", 5, { SB04: "B", SB31: "Zebedee", SB32: "O'Quill_50%" });
    id = await send(staff, { windowId: window.id, files: set.files(), nothingToReport: ["SG"] });
  });

  test("causes are ranked by the records that each would clear", async () => {
    const { colleges, verdict } = await getSummary(staff, id);
    expect(verdict).toBe("rejected");
    expect(rankCauses(totalsOfEdits(colleges))).toMatchObject([
      { edit: "SX04-value", count: 7, clears: 3 },
      { edit: "SX03-value", count: 6, clears: 2 },
    ]);
  });

  test.each([
    [{ edit: "SX03-value" }, [3, 4, 6, 8, 10, 11]],
    [{ element: "SX04" }, [2, 4, 6, 8, 10, 12, 13]],
    [{ severity: "warning" }, [5]],
    [{ file: "U86267SB.DAT" }, [5]],
    [{ file: "U86267SB.DAT", severity: "error" }, []],
    [{ q: "zebedee o'quill_50%", file: "U86267SB.DAT" }, [5]],
    [{ q: "%%" }, []],
  ])("findings are filtered by %j", async (filter, lines) => {
    const page = await listFindings(staff, id, filter);
    expect([linesOf(page), page.total]).toEqual([lines, lines.length]);
  });

  test.each([{}, { severity: "error" }, { q: "SX0" }])(
    "pages of %j give every finding once, both ways",
    async (filter) => {
      const all = (await listFindings(staff, id, filter)).findings;
      const pages = [await listFindings(staff, id, { ...filter, pageSize: 4 })];
      while (pages.at(-1).next !== null)
        pages.push(await listFindings(staff, id, { ...filter, pageSize: 4, after: pages.at(-1).next }));
      expect(pages).toHaveLength(4);
      expect(pages.flatMap(({ findings }) => findings)).toEqual(all);
      for (const [index, page] of pages.slice(1).entries()) {
        expect(await listFindings(staff, id, { ...filter, pageSize: 4, before: page.previous })).toMatchObject({
          findings: pages[index].findings,
          previous: pages[index].previous,
        });
      }
    },
  );

  test("a filter that cannot be read is refused", async () => {
    for (const query of [{ after: "1e20" }, { severity: "grave" }, { q: "a\0b" }, { result: "x" }]) {
      await expect(listFindings(staff, id, query)).rejects.toMatchObject({ kind: "invalid" });
    }
  });

  test("records are listed as accepted or rejected", async () => {
    const rejected = await listRecords(staff, id, { record: "SX", status: "rejected" });
    expect(rejected.records.map(({ line }) => line)).toEqual([2, 3, 4, 6, 8, 10, 11, 12, 13]);
    const accepted = await listRecords(staff, id, { record: "SX", status: "accepted", pageSize: 3 });
    expect([accepted.records.map(({ line }) => line), accepted.total]).toEqual([[1, 5, 7], set.lines.SX.length - 9]);
  });

  test("an enrollment leads to its student, course and section, and they lead back", async () => {
    const enrollment = await getRecord(staff, id, { record: "SX", ordinal: 4 });
    expect(enrollment.findings.map(({ edit }) => edit)).toEqual(["SX03-value", "SX04-value"]);
    const linked = Object.fromEntries(enrollment.refersTo.map((entry) => [entry.record, entry]));
    expect(Object.keys(linked).sort()).toEqual(["CB", "SB", "XB"]);

    const student = await getRecord(staff, id, linked.SB);
    expect(student.samePerson).toContainEqual(expect.objectContaining({ record: "SX", ordinal: 4 }));
    expect((await getRecord(staff, id, linked.XB)).referringCodes).toContain("SX");
    const { CB00, XB00 } = set.row("SX", 4);
    const classmates = set
      .linesOf("SX", "861")
      .filter((line) => set.row("SX", line).XB00 === XB00 && set.row("SX", line).CB00 === CB00);
    const { records } = await listRecords(staff, id, { record: "SX", refersTo: `XB:${linked.XB.ordinal}` });
    expect(records.map(({ line }) => line)).toEqual(classmates);
  });

  test("protected values are masked until a permitted, audited reveal", async () => {
    const address = { record: "SB", ordinal: 5 };
    const { SB00, SB37 } = set.row("SB", 5);
    const valuesOf = ({ elements }) => Object.fromEntries(elements.map((element) => [element.id, element.value]));
    const masked = await getRecord(staff, id, address);
    expect(valuesOf(masked)).toMatchObject({ SB00: `*****${SB00.slice(-4)}`, SB37: "****", SB04: "B" });
    expect(masked.elements.find((element) => element.id === "SB04").meaning).toBe("Nonbinary");
    expect(JSON.stringify(masked)).not.toContain(SB00);

    await expect(revealRecord(await reviewer(), id, address)).rejects.toMatchObject({ kind: "forbidden" });
    expect(valuesOf(await revealRecord(staff, id, address))).toMatchObject({ SB00, SB37 });
    expect(await db().auditEntry.findMany({ where: { action: "reveal.shown" } })).toMatchObject([
      { actorId: staff.id },
    ]);
  });

  test("the files that are in are told from those declared empty or not sent", async () => {
    const states = Object.fromEntries(
      (await listFilesIn(staff, window, id)).map(({ code, state, rejected }) => [code, [state, rejected]]),
    );
    expect(states).toMatchObject({ SX: ["in", 9], XB: ["in", 0], SG: ["nothing to report", 0], SD: ["not sent", 0] });
  });

  test("another college finds nothing", async () => {
    for (const query of [getSubmission, getSummary, getProgress, listFindings, listRecords, listVersions]) {
      await expect(query(other, id), query.name).rejects.toMatchObject(notFound);
    }
  });

  test("an earlier result stays readable after revalidation", async () => {
    await db().window.update({ where: { id: window.id }, data: { toleranceRecords: 9 } });
    await runValidation(await db().$transaction((tx) => revalidate(tx, id)));
    await db().window.update({ where: { id: window.id }, data: { toleranceRecords: 0 } });
    expect((await getSummary(staff, id)).verdict).toBe("partly_accepted");
    expect((await getSummary(staff, id, { result: 1 })).verdict).toBe("rejected");
    await expect(getSummary(staff, id, { result: 3 })).rejects.toMatchObject(notFound);
  });
});

describe("comparing versions", () => {
  test("findings are matched by record, wherever its line has moved", async () => {
    const before = new TermFiles(["861"]).change("SX", 1, BAD_GRADE).change("SX", 2, BAD_GRADE);
    before.lines.SX.push(before.lines.SX[19], before.lines.SX[19], before.lines.SX[19]);
    const after = new TermFiles(["861"]).change("SX", 2, BAD_GRADE).change("SX", 3, BAD_GRADE);
    after.lines.SX.push(after.lines.SX[19]);
    const count = after.lines.SX.reverse().length;
    const older = await send(staff, { windowId: window.id, files: before.files() });
    const newer = await send(staff, { basedOn: older, files: after.files(["SX"]) });

    const read = vi.spyOn(Fingerprints, "read");
    const comparison = await compareVersions(staff, older, { with: newer });
    expect(comparison).toMatchObject({ older, newer, show: "new", totals: { fixed: 3, new: 1, remaining: 2 } });
    const listed = async (show, edit) => linesOf(await compareVersions(staff, newer, { with: older, show, edit }));
    expect(await listed("fixed", "SX04-value")).toEqual([1]);
    expect(await listed("remaining", "SX04-value")).toEqual([count - 1]);
    expect(await listed("new")).toEqual([count - 2]);
    expect(await listed("fixed")).toHaveLength(3);
    expect(read, "each version is read once for all its pages").toHaveBeenCalledTimes(2);

    await expect(compareVersions(other, older, { with: newer })).rejects.toMatchObject(notFound);
  });
});

describe("a district's submission", () => {
  const set = new TermFiles(["861", "862"]);
  const [own, theirs] = [set.linesOf("SX", "861"), set.linesOf("SX", "862")];
  let id, district;

  beforeAll(async () => {
    set.change("SX", theirs[0], BAD_GRADE).change("SB", set.linesOf("SB", "861")[0], { SB04: "B" });
    district = await staffOf("ca-860");
    const files = [
      ...set.files(),
      { name: "private-notes.dat", bytes: Buffer.from(set.lines.SB[0].replace("SB861", "SB999")) },
    ];
    id = await send(district, { windowId: window.id, files });
  });

  test("the district sees every part, or one of them", async () => {
    const { colleges } = await getSummary(district, id);
    expect(colleges.map(({ college, verdict }) => [college, verdict])).toEqual([
      ["860", "rejected"],
      ["861", "accepted_with_warnings"],
      ["862", "rejected"],
    ]);
    expect(linesOf(await listFindings(district, id, { college: "862" }))).toEqual([theirs[0]]);
  });

  test("a college sees its own verdict, counts and files, and nothing of the others", async () => {
    const summary = await getSummary(staff, id);
    expect(summary).toMatchObject({
      verdict: "accepted_with_warnings",
      records: { SX: { read: own.length, rejected: 0 } },
    });
    expect(summary.files.find(({ name }) => name.includes("SX"))).toMatchObject({ lines: own.length, rejected: 0 });
    const seen = [
      summary,
      await getSubmission(staff, id),
      await listFilterChoices(staff, id, {}),
      await listFindings(staff, id),
    ];
    expect(JSON.stringify(seen)).not.toMatch(/"862"|private-notes|SX04-value|:"rejected"/);
    expect((await getProgress(staff, id)).records).toBeNull();
    expect((await listVersions(staff, id))[0]).toMatchObject({ id, verdict: "accepted_with_warnings", originals: [] });
  });

  test("no filter, search or address reaches another college's part", async () => {
    for (const query of [{ edit: "SX04-value" }, { q: "ZZ grade" }, { severity: "error" }]) {
      expect((await listFindings(staff, id, query)).findings).toEqual([]);
    }
    const { records } = await listRecords(staff, id, { record: "SX", pageSize: 1000 });
    expect(records.map(({ line }) => line)).toEqual(own);
    await expect(listFindings(staff, id, { college: "862" })).rejects.toMatchObject(notFound);
    for (const query of [getRecord, revealRecord]) {
      await expect(query(staff, id, { record: "SX", ordinal: theirs[0] })).rejects.toMatchObject(notFound);
    }
  });

  test("a college's version is compared with its own part of the district's", async () => {
    const alone = await send(other, { windowId: window.id, files: new TermFiles(["862"]).files() });
    for (const actor of [other, district]) {
      expect((await compareVersions(actor, alone, { with: id })).totals).toEqual({ fixed: 1, new: 0, remaining: 0 });
    }
    await expect(compareVersions(staff, id, { with: alone })).rejects.toMatchObject(notFound);
  });
});
