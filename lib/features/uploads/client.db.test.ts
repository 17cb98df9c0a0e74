import { createHash, randomBytes } from "node:crypto";
import { afterEach, beforeAll, expect, test, vi } from "vitest";
import { POST as submit } from "@/app/api/v1/submissions/route";
import { PUT as putChunk } from "@/app/api/v1/uploads/[id]/chunks/[position]/route";
import { POST as complete } from "@/app/api/v1/uploads/[id]/complete/route";
import { POST as start } from "@/app/api/v1/uploads/route";
import { staffOf } from "@/lib/access/testing/actors";
import { createToken } from "@/lib/features/people/tokens/create-token";
import { db } from "@/lib/platform/db/client";
import { fileOfBytes } from "@/lib/engine/intake/input-file";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { newRequestKey, sendSubmission, uploadFiles } from "./client";
import { openOriginal } from "./open-original";

const CHUNK = 1024 * 1024;
let portal, windowId;

beforeAll(async () => {
  portal = { url: "http://portal.test/", token: await createToken(await staffOf("ca-861"), { name: "Test" }) };
  windowId = (await openTestWindow()).id;
});
afterEach(() => vi.unstubAllGlobals());

/** Puts the real routes behind `fetch`, with `network` in between. Gives the steps that are requested. */
function connect(network = (_step, deliver) => deliver()) {
  const steps = [];
  vi.stubGlobal("fetch", (url, init) => {
    const [collection, id, action, position] = new URL(url).pathname.split("/").slice(3);
    const step = position ?? action ?? collection;
    const handler = position ? putChunk : { uploads: start, complete, submissions: submit }[step];
    const params = Promise.resolve({ ...(id && { id }), ...(position && { position }) });
    steps.push(step);
    return network(step, (change) => handler(new Request(url, { ...init, ...change }), { params }));
  });
  return steps;
}

async function isStored(id, bytes) {
  return bytes.equals(
    await openOriginal(await db().original.findUniqueOrThrow({ where: { id } })).read(0, bytes.length),
  );
}

test("progress counts the bytes that are stored, across files", async () => {
  connect();
  const [first, second] = [randomBytes(2.5 * CHUNK), randomBytes(10)];
  const seen = [];
  const ids = await uploadFiles([fileOfBytes("a", first), fileOfBytes("b", second)], {
    ...portal,
    onProgress: ({ sent }) => seen.push(sent),
  });
  expect(seen).toEqual(seen.toSorted((a, b) => a - b));
  expect([...new Set(seen)]).toHaveLength(5);
  expect(seen.at(-1)).toBe(first.length + second.length);
  expect([await isStored(ids[0], first), await isStored(ids[1], second)]).toEqual([true, true]);
});

test("when every step's first answer is lost, there is still one whole submission", async () => {
  const lost = new Set();
  connect(async (step, deliver) => {
    const answer = await deliver();
    if (lost.has(step)) return answer;
    lost.add(step);
    if (step === "1") return new Response("<h1>Bad gateway</h1>", { status: 502 });
    throw new TypeError("fetch failed");
  });
  const bytes = randomBytes(2 * CHUNK);
  const onProgress = vi.fn();
  const { id } = await sendSubmission(
    [fileOfBytes("a", bytes)],
    { windowId, requestKey: newRequestKey() },
    { ...portal, onProgress },
  );
  const [only, ...others] = await db().submission.findMany({ include: { files: true } });
  expect([only.id, others, await isStored(only.files[0].originalId, bytes)]).toEqual([id, [], true]);
  expect(onProgress).toHaveBeenCalledWith(expect.objectContaining({ retrying: true }));
});

test("a dropped upload resumes, sending only what is missing or has changed", async () => {
  const bytes = randomBytes(4 * CHUNK);
  const closing = new AbortController();
  const arriving = [];
  connect(async (step, deliver) => {
    if (step !== "3") return arriving[arriving.push(deliver()) - 1];
    await Promise.all(arriving);
    closing.abort();
    throw new TypeError("fetch failed");
  });
  await expect(uploadFiles([fileOfBytes("a", bytes)], { ...portal, signal: closing.signal })).rejects.toMatchObject({
    name: "AbortError",
  });

  bytes[CHUNK] ^= 1;
  const steps = connect();
  const [id] = await uploadFiles([fileOfBytes("a", bytes)], portal);
  expect(steps.toSorted()).toEqual(["1", "3", "complete", "uploads"]);
  expect(await isStored(id, bytes)).toBe(true);
});

test("a body that something on the way cuts short is caught, and is not retried for ever", async () => {
  const bytes = randomBytes(CHUNK);
  const steps = connect((step, deliver) => deliver(step === "0" ? { body: bytes.subarray(0, 900) } : {}));
  await expect(uploadFiles([fileOfBytes("a", bytes)], portal)).rejects.toThrow("cut short, at 900 of 1048576 bytes");
  expect(steps).toEqual(["uploads", "0"]);
});

test.each([1, 9000, CHUNK / 2])("a file of %i bytes takes one request, and is stored like any other", async (size) => {
  const steps = connect();
  const bytes = randomBytes(size);
  const [id] = await uploadFiles([fileOfBytes("a", bytes)], portal);
  expect([steps, await isStored(id, bytes)]).toEqual([["uploads"], true]);
  expect(await db().original.findUniqueOrThrow({ where: { id } })).toMatchObject({
    sha256: createHash("sha256").update(bytes).digest("hex"),
    storedBytes: (await db().originalChunk.findFirstOrThrow({ where: { originalId: id } })).sealed.length,
    completedAt: expect.any(Date),
  });
});

test.each([
  ["a byte is changed", (sent) => (sent.content.base64 = `B${sent.content.base64.slice(1)}`), "does not match"],
  ["its size is wrong", (sent) => sent.size++, "does not match"],
  ["it is too large", (sent) => (sent.size = CHUNK), "Only a file of 1 to 524,288 bytes"],
])("a small file is refused, and nothing is kept, when %s", async (_, change, reason) => {
  const bytes = Buffer.alloc(30);
  const sent = {
    name: "a",
    size: 30,
    content: { base64: bytes.toString("base64"), sha256: createHash("sha256").update(bytes).digest("hex") },
  };
  change(sent);
  connect((_step, deliver) => deliver({ body: JSON.stringify(sent) }));
  const before = await db().original.count();
  await expect(uploadFiles([fileOfBytes("a", bytes)], portal)).rejects.toThrow(reason);
  expect(await db().original.count()).toBe(before);
});

test("a portal that takes no whole files is sent a small one in a chunk", async () => {
  const steps = connect((step, deliver) => deliver(step === "uploads" ? { body: '{"name":"a","size":30}' } : {}));
  const bytes = randomBytes(30);
  const [id] = await uploadFiles([fileOfBytes("a", bytes)], portal);
  expect([steps, await isStored(id, bytes)]).toEqual([["uploads", "0", "complete"], true]);
});

test("a file that could not be completed fails the upload, though the next one was sent meanwhile", async () => {
  connect((step, deliver) => deliver(step === "complete" ? { body: JSON.stringify({ sha256: "0".repeat(64) }) } : {}));
  const files = [fileOfBytes("a", randomBytes(CHUNK)), fileOfBytes("b", randomBytes(10))];
  await expect(uploadFiles(files, portal)).rejects.toThrow("What arrived of a does not match");
});

test("it works without crypto.subtle, as on plain HTTP", async () => {
  connect();
  vi.spyOn(crypto, "subtle", "get").mockReturnValue(undefined);
  const bytes = randomBytes(1000);
  expect(await isStored((await uploadFiles([fileOfBytes("a", bytes)], portal))[0], bytes)).toBe(true);
  vi.restoreAllMocks();
});

test("limits, a changed file and a bad token are refused at once, with the reason", async () => {
  const steps = connect();
  const file = fileOfBytes("a", Buffer.of(1));
  await expect(uploadFiles(Array(101).fill(file), portal)).rejects.toThrow("can hold 100 files");
  await expect(uploadFiles(Array(3).fill({ ...file, size: 400 * CHUNK }), portal)).rejects.toThrow("1,200 MB");
  await expect(uploadFiles([{ ...file, size: 2 }], portal)).rejects.toThrow("changed or moved");
  expect(steps).toEqual([]);
  await expect(uploadFiles([file], { ...portal, token: "wrong" })).rejects.toMatchObject({
    status: 401,
    message: expect.stringContaining("token"),
  });
});

test("a browser whose session has ended is told to sign in, not to send a token", async () => {
  connect();
  const sending = uploadFiles([fileOfBytes("a", randomBytes(10))], { url: portal.url });
  await expect(sending).rejects.toThrow("Your session has ended. Sign in again");
});
