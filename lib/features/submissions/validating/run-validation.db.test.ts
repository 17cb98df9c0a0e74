import { afterEach, beforeAll, expect, test, vi } from "vitest";
import { admin, staffOf } from "@/lib/access/testing/actors";
import { storedFindings, storedRecords } from "@/lib/features/results/testing/stored-rows";
import { filesOf } from "@/lib/features/results/result-files";
import { db, pool } from "@/lib/platform/db/client";
import { fileOfBytes } from "@/lib/engine/intake/input-file";
import { findEdit } from "@/lib/engine/validation/catalog";
import { checkFiles } from "@/lib/engine/validation/testing/shipped";
import { validate } from "@/lib/engine/validation/validate";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { shippedRules } from "@/lib/states";
import { MAX_ATTEMPTS } from "./end-attempt";
import { listUnfinishedResults } from "./list-unfinished-results";
import { readClearRecord } from "@/lib/features/results/storing/read-clear-record";
import { EXAMPLES_PAST_LIMIT } from "@/lib/features/results/storing/result-writer";
import { retryResult } from "./retry-result";
import { revalidate } from "@/lib/features/results/revalidate";
import { runValidation } from "./run-validation";
import { submitFiles } from "../submit-files";
import { fileOf, submitAndValidate, termFiles } from "../testing/term-files";

vi.mock("@/lib/engine/validation/validate", { spy: true });
const { validate: engine } = await vi.importActual("@/lib/engine/validation/validate");
afterEach(() => vi.mocked(validate).mockImplementation(engine));

const clean = termFiles();
let staff, windowId;

beforeAll(async () => {
  staff = await staffOf("ca-861");
  windowId = (await openTestWindow()).id;
});

const resultOf = (id) => db().result.findUniqueOrThrow({ where: { id } });
const rowsOf = async (resultId) =>
  (
    await Promise.all(
      [db().sealedBlock, db().resultPart, db().findingGroup].map((table) => table.count({ where: { resultId } })),
    )
  ).reduce((a, b) => a + b);

test("what is stored is what the engine reports, finding for finding", async () => {
  const files = [
    ...termFiles({ colleges: ["861", "862"], mistakes: "typical", students: 200 }),
    { name: "a.pdf", bytes: Buffer.from("%PDF-1.7") },
  ];
  const { result } = await submitAndValidate(await staffOf("ca-860"), { windowId, files });
  const report = await checkFiles(
    files.map(({ name, bytes }) => fileOfBytes(name, bytes)),
    { reporter: "860" },
  );
  expect(result).toMatchObject({
    state: "done",
    verdict: "rejected",
    reasons: report.reasons,
    rulesVersion: report.rulesVersion,
  });
  expect(filesOf(result)).toEqual(report.files);

  const stored = await storedFindings(result.id);
  const essence = ({ edit, kind, severity, file, line, record, college, elements, message, fix }) =>
    JSON.stringify([edit, kind, severity, file, line, record, college ?? "860", elements, message, fix]);
  expect(stored.length).toBeGreaterThan(10);
  expect(
    stored
      .map((row) =>
        essence({
          ...row,
          file: report.files[row.fileIndex]?.name ?? null,
          fix: row.fix ?? findEdit(shippedRules, row.edit).fix,
        }),
      )
      .sort(),
  ).toEqual(report.findings.map(essence).sort());

  const records = await storedRecords(result.id);
  const parts = await db().resultPart.findMany({ where: { resultId: result.id }, orderBy: { college: "asc" } });
  expect(parts.map(({ organizationId }) => organizationId)).toEqual(["ca-860", "ca-861", "ca-862"]);
  for (const { college, recordsRead, recordsRejected, errors } of parts) {
    const own = records.filter((record) => record.college === college);
    expect([own.length, own.filter(({ rejected }) => rejected).length]).toEqual([recordsRead, recordsRejected]);
    expect(stored.filter((finding) => finding.college === college && finding.severity === "error")).toHaveLength(
      errors,
    );
  }
  for (const record of records) {
    const own = stored.filter((finding) => finding.record === record.record && finding.ordinal === record.ordinal);
    expect([record.firstFinding, record.findingCount]).toEqual([own[0]?.position ?? record.firstFinding, own.length]);
  }
});

test("each group's bucket holds its findings, even where two files share a name", async () => {
  const twins = [Buffer.from("%PDF-1.7"), Buffer.of(), Buffer.of()].map((bytes) => ({ name: "same.dat", bytes }));
  const { resultId } = await submitAndValidate(staff, {
    windowId,
    files: [...termFiles({ mistakes: "every-record" }), ...twins],
  });
  const counted = await db().findingGroup.groupBy({
    by: "bucket",
    where: { resultId },
    _sum: { count: true },
    orderBy: { bucket: "asc" },
  });
  expect((await storedFindings(resultId)).map(({ bucket }) => bucket).sort((a, b) => a - b)).toEqual(
    counted.flatMap(({ bucket, _sum }) => Array(_sum.count).fill(bucket)),
  );
});

test("an identifier is in no table, and comes back only from its sealed block or the original", async () => {
  const line = Buffer.from(fileOf(clean, "SB").bytes).toString().split(/\r?\n/)[0];
  const lines = [`${line.slice(0, 11)}123450987S${line.slice(21)}`, "ZZ 123450987 \0\\N\t", `SB861267 123450987`];
  const { resultId } = await submitAndValidate(staff, {
    windowId,
    files: [{ name: "fix 123450987.dat", bytes: Buffer.from(lines.join("\n")) }],
  });

  const { rows: tables } = await pool().query(
    `SELECT schemaname, tablename FROM pg_tables WHERE schemaname IN ('public', 'pgboss')`,
  );
  for (const { schemaname, tablename } of tables) {
    const { rows } = await pool().query(
      `SELECT t::text FROM "${schemaname}"."${tablename}" t WHERE t::text ~ '123450987|313233343530393837'`,
    );
    expect(rows, tablename).toEqual([]);
  }
  const record = (await storedRecords(resultId)).find(({ line }) => line === 1);
  expect(record.person).toBe("123450987");
  expect(await readClearRecord({ ...record, resultId })).toMatchObject({ text: lines[0], row: { SB00: "123450987" } });
});

test("past the limit on stored findings, totals stay exact and every edit keeps examples", async () => {
  const files = termFiles({ mistakes: "every-record", students: 1500 });
  const { resultId } = await submitFiles(staff, { windowId, files });
  await runValidation(resultId, { maxFindings: 50 });
  const { findingsOmitted } = await resultOf(resultId);
  const stored = await storedFindings(resultId);
  const groups = await db().findingGroup.groupBy({ by: "bucket", where: { resultId }, _sum: { count: true } });

  expect(findingsOmitted).toBeGreaterThan(0);
  expect(stored.length + findingsOmitted).toBe(groups.reduce((sum, { _sum }) => sum + _sum.count, 0));
  for (const { bucket, _sum } of groups) {
    expect(stored.filter((finding) => finding.bucket === bucket)).toHaveLength(
      Math.min(_sum.count, EXAMPLES_PAST_LIMIT),
    );
  }
});

test("a result is stored once, however many workers take it, and nothing shows until it is whole", async () => {
  const { resultId } = await submitFiles(staff, { windowId, files: clean });
  vi.mocked(validate)
    .mockClear()
    .mockImplementation(async (...call) => {
      const summary = await engine(...call);
      expect([await rowsOf(resultId), (await resultOf(resultId)).state]).toEqual([0, "running"]);
      return summary;
    });
  await Promise.all([runValidation(resultId), runValidation(resultId), runValidation(resultId)]);
  const result = await resultOf(resultId);
  expect(validate).toHaveBeenCalledOnce();
  expect(result).toMatchObject({
    verdict: "accepted",
    attempts: 1,
    recordCount: (await storedRecords(resultId)).length,
  });
});

test("a late result does not take the place of a newer one", async () => {
  const { id, resultId: late } = await submitFiles(staff, { windowId, files: clean });
  const newer = await db().$transaction((tx) => revalidate(tx, id));
  await runValidation(newer);
  await runValidation(late);
  expect((await db().submission.findUniqueOrThrow({ where: { id } })).currentResultId).toBe(newer);
  expect((await resultOf(late)).state).toBe("done");
});

test("a file that crashes the job fails as our fault after a few attempts, and an admin can retry it", async () => {
  const { id, resultId } = await submitFiles(staff, { windowId, files: clean });
  vi.mocked(validate).mockImplementation(async (...call) => {
    await engine(...call);
    throw new Error("Choked on 123450987.");
  });
  for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++)
    await expect(runValidation(resultId)).rejects.toThrow("Choked");
  await runValidation(resultId);
  expect(await resultOf(resultId)).toMatchObject({
    state: "failed",
    verdict: null,
    attempts: MAX_ATTEMPTS,
    failure: "Choked on xxxxx0987.",
  });
  expect(await rowsOf(resultId)).toBe(0);
  expect(await db().notice.findFirst({ where: { path: `/submissions/${id}` } })).toMatchObject({
    subject: expect.stringContaining("could not be checked"),
  });

  const [own, otherState] = [await admin(), await admin({ states: ["WA"] })];
  expect(await listUnfinishedResults(own, ["failed"])).toMatchObject([{ id: resultId }]);
  expect(await listUnfinishedResults(otherState, ["failed"])).toEqual([]);
  await expect(retryResult(otherState, resultId)).rejects.toMatchObject({ status: 404 });
  await expect(retryResult(staff, resultId)).rejects.toMatchObject({ status: 403 });
  await retryResult(own, resultId);
  await expect(retryResult(own, resultId)).rejects.toMatchObject({ status: 409 });
  vi.mocked(validate).mockImplementation(engine);
  await runValidation(resultId);
  expect(await resultOf(resultId)).toMatchObject({ state: "done", verdict: "accepted", failure: null });
});

test.each([
  [
    "a line",
    /lines were read from file 1/,
    async (...call) => {
      const summary = await engine(...call);
      summary.files[0].lines++;
      return summary;
    },
  ],
  [
    "a record",
    /records were checked/,
    (rules, files, settings, { records }) =>
      engine(rules, files, settings, { records: (batch) => records(batch.slice(1)) }),
  ],
  [
    "a finding",
    /findings were counted/,
    (rules, files, settings, { records }) =>
      engine(rules, files, settings, {
        records: (batch) => records(batch.map((record) => ({ ...record, findings: [] }))),
      }),
  ],
])("the job fails if %s goes missing", async (_, message, faultyEngine) => {
  const { resultId } = await submitFiles(staff, { windowId, files: termFiles({ mistakes: "every-record" }) });
  vi.mocked(validate).mockImplementation(faultyEngine);
  await expect(runValidation(resultId)).rejects.toThrow(message);
  expect([(await resultOf(resultId)).verdict, await rowsOf(resultId)]).toEqual([null, 0]);
});

test("a worker that is stopping hands its result back without using up an attempt", async () => {
  const { resultId } = await submitFiles(staff, { windowId, files: clean });
  await runValidation(resultId, { signal: AbortSignal.abort() });
  expect(await resultOf(resultId)).toMatchObject({ state: "queued", attempts: 0, failure: null });
});

test("a set with more records than its queue takes moves to the large queue, without using up an attempt", async () => {
  const { resultId } = await submitFiles(staff, { windowId, files: clean });
  const queueOf = async () =>
    (await pool().query("SELECT name FROM pgboss.job WHERE id = $1", [(await resultOf(resultId)).jobId])).rows[0].name;
  expect(await queueOf()).toBe("validate-small");
  await runValidation(resultId, { maxRecords: 10 });
  expect(await resultOf(resultId)).toMatchObject({ state: "queued", attempts: 0, failure: null });
  expect([await queueOf(), await rowsOf(resultId)]).toEqual(["validate-large", 0]);
});
