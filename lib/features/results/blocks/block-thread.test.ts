import { expect, test } from "vitest";
import { keyOfChunk } from "@/lib/platform/crypto/sealed-chunks";
import { blockThread } from "./block-thread";
import { PackedRows, writeColumns } from "./packed-rows";
import { openBlock, placeOf } from "./sealed-block";

const addressOf = (first) => ({ resultId: 1, list: "names", first });

function finish(first, words = ["name"]) {
  const place = placeOf(addressOf(first));
  const columns = writeColumns([{ name: `Student ${first}` }], { plain: ["name"], repeating: [], bulky: [] });
  return blockThread().finish({ columns, place, key: keyOfChunk(place), words, tokens: [] });
}

async function expectFinished(firsts) {
  const finishing = firsts.map((first) => finish(first));
  blockThread().flush();
  for (const [at, { sealed }] of (await Promise.all(finishing)).entries()) {
    const rows = new PackedRows(await openBlock(sealed, addressOf(firsts[at]))).filter();
    expect(rows).toEqual([{ name: `Student ${firsts[at]}` }]);
  }
}

test("each caller gets its own block back", () => expectFinished([...Array(40).keys()]));

test("when the thread fails, all who wait are told, and the next block gets a new thread", async () => {
  const waiting = [finish(0, ["no such column"]), finish(1)];
  blockThread().flush();
  for (const outcome of await Promise.allSettled(waiting)) expect(outcome.reason.message).toMatch(/thread .* failed/);
  await expectFinished([2]);
});

test("so too when it is ended, for a block that was not yet sent", async () => {
  const waiting = expect(finish(0)).rejects.toThrow(/thread .* ended/);
  await blockThread().worker.terminate();
  await waiting;
  await expectFinished([1]);
});
