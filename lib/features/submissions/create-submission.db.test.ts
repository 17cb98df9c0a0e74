import { buffer } from "node:stream/consumers";
import { beforeAll, describe, expect, test } from "vitest";
import { admin, reviewer, staffOf } from "@/lib/access/testing/actors";
import { db } from "@/lib/platform/db/client";
import { downloadOriginal } from "./download-original";
import { startUpload } from "@/lib/features/uploads/start-upload";
import { uploadBytes } from "@/lib/features/uploads/upload-bytes";
import { setWindowStatus } from "@/lib/features/windows/set-window-status";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { createSubmission } from "./create-submission";
import { submitFiles } from "./submit-files";
import { fileOf, submitAndValidate, termFiles } from "./testing/term-files";
import { nameOf } from "@/lib/features/uploads/file-name";
import { filesOf } from "@/lib/features/results/result-files";

const files = termFiles();
const one = [fileOf(files, "CB")];
let staff, windowId;

beforeAll(async () => {
  staff = await staffOf("ca-861");
  windowId = (await openTestWindow()).id;
});

const jobsOf = (resultId) => db().$queryRaw`SELECT name FROM pgboss.job WHERE (data ->> 'resultId')::int = ${resultId}`;
const namesIn = async (submissionId) =>
  (await db().submissionFile.findMany({ where: { submissionId }, include: { original: true } }))
    .map(({ original }) => nameOf(original))
    .sort();

test("a submission comes with its job and its audit entry", async () => {
  const { id, resultId } = await submitFiles(staff, { windowId, files: one });
  expect(await jobsOf(resultId)).toEqual([{ name: "validate-small" }]);
  expect(await db().auditEntry.findMany({ where: { subject: id } })).toMatchObject([
    { action: "upload.submitted", actorId: staff.id },
  ]);
});

test("a file that retention is removing at that moment makes no version", async () => {
  const id = await uploadBytes(staff, one[0]);
  const waiting = () => db().$executeRaw`
    SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'transactionid'`;
  let creating;
  await db().$transaction(async (tx) => {
    await tx.original.update({ where: { id }, data: { prunedAt: new Date() } });
    creating = createSubmission(staff, { windowId, uploadIds: [id], requestKey: "pruned" }).catch((error) => error);
    await expect.poll(waiting, { timeout: 30_000 }).toBe(1);
  });
  expect(await creating).toMatchObject({ kind: "not_found" });
});

test("a double click makes one submission", async () => {
  const request = { windowId, files: one, requestKey: "double click" };
  const made = await Promise.all([
    submitFiles(staff, request),
    submitFiles(staff, request),
    submitFiles(staff, request),
  ]);
  expect(new Set(made.map(({ id }) => id)).size).toBe(1);
  expect(await jobsOf(made[0].resultId)).toHaveLength(1);
  await expect(submitFiles(staff, { ...request, files: [fileOf(files, "SB")] })).rejects.toThrow("from other files");
});

test("versions sent at once get numbers in turn", async () => {
  const other = await staffOf("ca-862");
  const made = await Promise.all([1, 2, 3, 4].map(() => submitFiles(other, { windowId, files: one })));
  expect(made.map(({ version }) => version).sort()).toEqual([1, 2, 3, 4]);
});

test("with no window named, the records say which it is", async () => {
  expect((await submitFiles(staff, { files })).windowId).toBe(windowId);
  await expect(submitFiles(staff, { files: termFiles({ term: "257" }) })).rejects.toThrow(/Fall 2025.*no window/);
  await expect(submitFiles(staff, { files: [{ name: "a.pdf", bytes: Buffer.from("%PDF-1.7") }] })).rejects.toThrow(
    "Name the window",
  );
});

test("district staff may send for one of their colleges, and nobody for another's", async () => {
  const district = await staffOf("ca-860");
  expect(await submitFiles(district, { windowId, files: one })).toMatchObject({ organizationId: "ca-860" });
  expect(await submitFiles(district, { windowId, files: one, organizationId: "ca-861" })).toMatchObject({
    organizationId: "ca-861",
  });
  for (const organizationId of ["ca-860", "ca-862"]) {
    await expect(submitFiles(staff, { windowId, files: one, organizationId })).rejects.toMatchObject({ status: 404 });
  }
});

test("a refused request leaves no version and no job", async () => {
  const closed = await openTestWindow({ term: "263" });
  await setWindowStatus(await admin(), { windowId: closed.id, status: "closed" });
  const unfinished = await startUpload(staff, { name: "half.dat", size: 10 });
  const someoneElses = await uploadBytes(await staffOf("ca-861"), one[0]);
  const count = () => db().$queryRaw`SELECT (SELECT count(*) FROM "Submission") s, (SELECT count(*) FROM pgboss.job) j`;
  const before = await count();

  const create = (request) => createSubmission(staff, { windowId, requestKey: "refused", ...request });
  await expect(submitFiles(staff, { windowId: closed.id, files: one })).rejects.toThrow("closed");
  await expect(create({ uploadIds: [unfinished.id] })).rejects.toThrow("half.dat has not finished");
  await expect(create({ uploadIds: [someoneElses] })).rejects.toMatchObject({ status: 404 });
  await expect(create({ uploadIds: Array(101).fill(someoneElses) })).rejects.toThrow("100 files");
  await expect(create({})).rejects.toThrow("at least one file");
  await expect(create({ nothingToReport: ["ZZ"] })).rejects.toThrow("takes these file codes");
  expect(await count()).toEqual(before);
});

test("an original comes back byte for byte, to those who may see full identifiers", async () => {
  const { id } = await submitFiles(await staffOf("ca-860"), { windowId, files: one });
  const { originalId } = await db().submissionFile.findFirstOrThrow({ where: { submissionId: id } });
  const { chunks } = await downloadOriginal(
    await reviewer({ canRevealProtected: true, canExportConfidential: true }),
    id,
    originalId,
  );
  expect((await buffer(chunks)).equals(one[0].bytes)).toBe(true);
  expect(await db().auditEntry.count({ where: { subject: id, action: "download.original" } })).toBe(1);

  await expect(downloadOriginal(await reviewer(), id, originalId)).rejects.toMatchObject({ status: 403 });
  await expect(downloadOriginal(staff, id, originalId)).rejects.toMatchObject({ status: 404 });
  const own = await submitFiles(staff, { windowId, files: one });
  await expect(downloadOriginal(staff, own.id, originalId)).rejects.toMatchObject({ status: 404 });
});

describe("a version based on the last", () => {
  const sx = fileOf(files, "SX");
  const rest = files.filter((file) => file !== sx);
  const badSx = {
    name: "old.dat",
    bytes: Buffer.from(
      Buffer.from(sx.bytes)
        .toString()
        .replace(/^(.{21}).{12}/, "$1            "),
    ),
  };
  const names = (list) => list.map(({ name }) => name).sort();

  test("takes the new file in place of the one with the same records, and keeps the rest", async () => {
    const first = await submitAndValidate(staff, { windowId, files: [...rest, badSx] });
    expect(first.result.verdict).toBe("rejected");
    const second = await submitAndValidate(staff, { basedOn: first.id, files: [sx] });
    expect(second.result.verdict).toBe("accepted");
    expect(await namesIn(second.id)).toEqual(names(files));
    expect(await namesIn(first.id)).toContain("old.dat");

    await expect(submitFiles(staff, { basedOn: first.id, files: [sx] })).rejects.toThrow(
      `Version ${second.version} has been sent since`,
    );
  });

  test("keeps a file that also holds other records, with the replaced ones set aside", async () => {
    const bundle = { name: "all.dat", bytes: Buffer.concat([...rest, badSx].map(({ bytes }) => bytes)) };
    const first = await submitAndValidate(staff, { windowId, files: [bundle] });
    const { result } = await submitAndValidate(staff, { basedOn: first.id, files: [sx] });
    expect(result).toMatchObject({ verdict: "accepted", recordCount: first.result.recordCount });
    expect(filesOf(result)[0].replaced).toBe(filesOf(result)[1].accepted);
  });

  test("is right even when the last has not been checked yet", async () => {
    const first = await submitFiles(staff, { windowId, files: [...rest, badSx] });
    expect((await submitAndValidate(staff, { basedOn: first.id, files: [sx] })).result.verdict).toBe("accepted");
  });

  test("drops files that could not be read", async () => {
    const junk = [
      { name: "a.pdf", bytes: Buffer.from("%PDF-1.7\n") },
      { name: "empty.dat", bytes: Buffer.of() },
      { name: "notes.txt", bytes: Buffer.from("see attached\n") },
    ];
    const first = await submitAndValidate(staff, { windowId, files: [...rest, ...junk] });
    expect(await namesIn((await submitFiles(staff, { basedOn: first.id, files: [sx] })).id)).toEqual(names(files));
  });

  test("can remove a file, or declare nothing to report in its place until one is sent", async () => {
    const first = await submitAndValidate(staff, { windowId, files });
    const { originalId } = await db().submissionFile.findFirstOrThrow({
      where: { submissionId: first.id, position: files.indexOf(sx) },
    });
    const removed = await submitAndValidate(staff, { basedOn: first.id, files: [], remove: [originalId] });
    expect(removed.result.verdict).toBe("incomplete");
    await expect(submitFiles(staff, { basedOn: removed.id, files: [], remove: [originalId] })).rejects.toThrow(
      "no such file",
    );

    const declared = await submitAndValidate(staff, { basedOn: removed.id, files: [], nothingToReport: ["SX"] });
    expect(declared.result.verdict).toMatch(/^accepted/);
    const carried = await submitAndValidate(staff, { basedOn: declared.id, files: one });
    const sent = await submitFiles(staff, { basedOn: carried.id, files: [sx] });
    const declaredIn = async ({ id }) => (await db().submission.findUniqueOrThrow({ where: { id } })).nothingToReport;
    expect([await declaredIn(carried), await declaredIn(sent)]).toEqual([["SX"], []]);
  });
});
