import { Writable } from "node:stream";
import { setImmediate as tick } from "node:timers/promises";
import { expect, test } from "vitest";
import { writeThrough } from "./write-through";

test("nothing is read ahead of a destination that has stalled, and its failure ends the copy", async () => {
  let read = 0;
  const source = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(65_536).fill(++read)) });
  const stalled = new Writable({ write() {} });
  const copying = source.pipeTo(writeThrough(stalled));
  await tick();
  expect(read).toBeLessThanOrEqual(3);
  stalled.emit("error", new Error("The server refused a row."));
  await expect(copying).rejects.toThrow("refused a row");
});
