import { createHash, randomBytes } from "node:crypto";
import { buffer } from "node:stream/consumers";
import fc from "fast-check";
import { beforeAll, expect, test, vi } from "vitest";
import { reviewer, staffOf } from "@/lib/access/testing/actors";
import { db } from "@/lib/platform/db/client";
import { completeUpload } from "./complete-upload";
import { findUpload } from "./find-upload";
import { MAX_FILE_BYTES, MAX_UNUSED_BYTES } from "./limits";
import { openOriginal, readChunks } from "./open-original";
import { startUpload } from "./start-upload";
import { storeChunk } from "./store-chunk";
import { sweepUploads } from "./sweep-uploads";
import { uploadBytes } from "./upload-bytes";

vi.mock("./open-original", { spy: true });
const { readChunks: reallyRead } = await vi.importActual("./open-original");

const CHUNK = 1024 * 1024;
const file = randomBytes(2.5 * CHUNK);
const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");
const part = (position) => file.subarray(position * CHUNK, (position + 1) * CHUNK);

let staff;
beforeAll(async () => {
  staff = await staffOf("ca-861");
});

const start = (more = {}) => startUpload(staff, { name: "term.dat", size: file.length, ...more });
const send = (id, position, bytes = part(position), checksum = sha256(bytes)) =>
  storeChunk(staff, { uploadId: id, position, sha256: checksum, body: [bytes] });

test("chunks may come in any order, and any range reads back as it was sent", async () => {
  const { id } = await start();
  for (const position of [2, 0, 1, 0]) await send(id, position);
  expect((await completeUpload(staff, id, { sha256: sha256(file) })).sha256).toBe(sha256(file));

  const stored = openOriginal(await findUpload(staff, id));
  const nearEdge = fc
    .tuple(fc.nat(6), fc.integer({ min: -2, max: 2 }))
    .map(([n, by]) => Math.max(0, (n * CHUNK) / 2 + by));
  const property = fc.asyncProperty(nearEdge, nearEdge, async (offset, length) =>
    file.subarray(offset, offset + length).equals(await stored.read(offset, length)),
  );
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

test("a stored file streams whole, and fails where a chunk is missing", async () => {
  const id = await uploadBytes(staff, { name: "term.dat", bytes: file });
  const stored = openOriginal(await findUpload(staff, id));
  expect(file.equals(await buffer(stored.chunks()))).toBe(true);
  await db().originalChunk.deleteMany({ where: { originalId: id, position: 2 } });
  await expect(buffer(stored.chunks())).rejects.toThrow("Chunk 2 of a stored file is missing");
});

test("an unfinished upload is found again by its key, with the chunks that arrived", async () => {
  const { id } = await start({ resumeKey: "a" });
  await send(id, 1);
  expect(await start({ resumeKey: "a" })).toMatchObject({ id, chunks: [null, sha256(part(1)), null] });
  expect((await start({ resumeKey: "b" })).id).not.toBe(id);
  expect((await start()).id).not.toBe(id);
});

test("a chunk that is short, long or altered is refused and not kept", async () => {
  const { id } = await start();
  await expect(send(id, 0, part(0).subarray(1), sha256(part(0)))).rejects.toThrow("cut short");
  await expect(send(id, 2, part(0))).rejects.toMatchObject({ status: 413 });
  await expect(send(id, 0, part(1), sha256(part(0)))).rejects.toThrow("does not match its checksum");
  await expect(send(id, 0, part(0), null)).rejects.toThrow("checksum");
  for (const position of [-1, 3, 0.5, NaN])
    await expect(send(id, position, part(0))).rejects.toMatchObject({ status: 404 });
  expect(await db().originalChunk.count({ where: { originalId: id } })).toBe(0);
});

test("a file with a part missing or misplaced cannot be completed until it is mended", async () => {
  const { id } = await start();
  const whole = { sha256: sha256(file) };
  await send(id, 0);
  await send(id, 2);
  await expect(completeUpload(staff, id, whole)).rejects.toThrow("short of 1 of its 3 parts");
  await send(id, 1, part(0));
  await expect(completeUpload(staff, id, whole)).rejects.toThrow("does not match");
  await expect(completeUpload(staff, id, { chunks: [0, 1, 2].map((n) => sha256(part(n))) })).rejects.toThrow(
    "does not match",
  );
  await expect(completeUpload(staff, id, {})).rejects.toThrow("sha256");
  await send(id, 1);
  expect(await completeUpload(staff, id, whole)).toMatchObject(whole);
});

test("a chunk that is replaced while the file is being hashed stops the completion", async () => {
  const { id } = await start();
  for (const position of [0, 1, 2]) await send(id, position);
  vi.mocked(readChunks).mockImplementationOnce(async function* (...call) {
    yield* reallyRead(...call);
    await send(id, 1, part(0));
  });
  await expect(completeUpload(staff, id, { sha256: sha256(file) })).rejects.toThrow("does not match");
  expect(await findUpload(staff, id)).toMatchObject({ sha256: null, completedAt: null });
});

test("a completed upload takes repeats but no change", async () => {
  const id = await uploadBytes(staff, { name: "term.dat", bytes: file });
  await send(id, 0);
  await completeUpload(staff, id, { sha256: sha256(file) });
  await expect(send(id, 0, part(1))).rejects.toThrow("cannot be changed");
  expect(file.equals(await openOriginal(await findUpload(staff, id)).read(0, file.length))).toBe(true);
});

test("an empty file can be uploaded, so that the check can say what is wrong with it", async () => {
  const id = await uploadBytes(staff, { name: "empty.dat", bytes: new Uint8Array() });
  expect(await findUpload(staff, id)).toMatchObject({ size: 0, sha256: sha256("") });
});

test("an upload is its sender's alone", async () => {
  const { id } = await start();
  await expect(findUpload(await staffOf("ca-861"), id)).rejects.toMatchObject({ status: 404 });
  await expect(findUpload(staff, "not-an-id")).rejects.toMatchObject({ status: 404 });
  await expect(startUpload(await reviewer(), { name: "a", size: 1 })).rejects.toMatchObject({ status: 403 });
});

test("limits refuse before any byte is sent", async () => {
  await expect(start({ size: MAX_FILE_BYTES + 1 })).rejects.toThrow("term.dat is 501 MB, and a file can be 500 MB");
  const hoarder = await staffOf("ca-862");
  const large = { name: "large.dat", size: MAX_FILE_BYTES };
  for (let held = 0; held < MAX_UNUSED_BYTES; held += MAX_FILE_BYTES) await startUpload(hoarder, large);
  await expect(startUpload(hoarder, large)).rejects.toMatchObject({ status: 413 });
});

test("an upload that is not submitted within a day is removed", async () => {
  const [old, recent] = [await start(), await start()];
  await send(old.id, 0);
  await db().original.update({ where: { id: old.id }, data: { createdAt: new Date(Date.now() - 25 * 3_600_000) } });
  expect(await sweepUploads()).toBe(1);
  expect(await db().originalChunk.count({ where: { originalId: old.id } })).toBe(0);
  expect((await findUpload(staff, recent.id)).id).toBe(recent.id);
});

test("a stored file that has lost a chunk fails loudly", async () => {
  const id = await uploadBytes(staff, { name: "term.dat", bytes: file });
  await db().originalChunk.deleteMany({ where: { originalId: id, position: 1 } });
  await expect(openOriginal(await findUpload(staff, id)).read(0, file.length)).rejects.toThrow(
    "Chunk 1 of a stored file is missing",
  );
});
