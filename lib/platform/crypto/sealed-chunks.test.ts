import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { openChunk, sealChunk } from "./sealed-chunks";

const place = { originalId: randomUUID(), position: 3 };
const bytes = Buffer.from("SB861267900123456 a line of a file\n".repeat(1000));

test("a chunk comes back as it went in, and is stored smaller and differently each time", async () => {
  const sealed = await sealChunk(bytes, place);
  expect(await openChunk(sealed, place)).toEqual(bytes);
  expect(sealed.length).toBeLessThan(bytes.length / 10);
  expect(sealed.includes("900123456")).toBe(false);
  expect(await sealChunk(bytes, place)).not.toEqual(sealed);
});

test("a chunk opens only in its own place", async () => {
  const sealed = await sealChunk(bytes, place);
  await expect(openChunk(sealed, { ...place, position: 4 })).rejects.toThrow("damaged");
  await expect(openChunk(sealed, { ...place, originalId: randomUUID() })).rejects.toThrow("damaged");
});

test("a change to any byte, or a cut, is noticed", async () => {
  const sealed = await sealChunk(bytes, place);
  for (const at of sealed.keys()) {
    const changed = Buffer.from(sealed);
    changed[at] ^= 1;
    await expect(openChunk(changed, place)).rejects.toThrow("damaged");
    await expect(openChunk(sealed.subarray(0, at), place)).rejects.toThrow("damaged");
  }
});
