import fc from "fast-check";
import { beforeEach, expect, test } from "vitest";
import { db, pool } from "../client";
import { CopyChannel } from "./copy-channel";
import { RowEncoder, storableText } from "./row-encoder";
import { withCopyTransaction } from "./with-copy-transaction";

const FIRST = { name: "first", columns: ["id", "text", "list", "json"] };
const SECOND = { ...FIRST, name: "second" };

beforeEach(async () => {
  await pool().query(`DROP TABLE IF EXISTS first, second;
    CREATE TABLE first (id int PRIMARY KEY, text text, list text[], json jsonb);
    CREATE TABLE second (LIKE first)`);
});

function encode(texts, firstId = 0) {
  const encoder = new RowEncoder();
  texts.forEach((text, index) => {
    encoder.row(4);
    encoder.int(firstId + index);
    encoder.text(text);
    encoder.textArray(text ? [text, ""] : []);
    encoder.jsonb({ text });
  });
  return encoder;
}

function copy(work) {
  return withCopyTransaction(60_000, async (tx, connection) => {
    const channel = new CopyChannel(connection);
    await work(channel, connection).finally(() => channel.close());
    const [{ seen }] = channel.rowsStored(FIRST) ? await tx.$queryRaw`SELECT count(*)::int AS seen FROM first` : [{}];
    return { first: channel.rowsStored(FIRST), second: channel.rowsStored(SECOND), seen };
  });
}

test("any text stays in its own column, with only NUL and half a surrogate pair replaced", async () => {
  const awkward = [
    "\0",
    "\ud800",
    "\udfff",
    "\\",
    "u0000",
    "\\N",
    "\\.",
    "\n",
    "\r",
    "\t",
    '"',
    "{",
    ",",
    "é",
    "😀",
    "a",
  ];
  const texts = fc.sample(fc.string({ unit: fc.constantFrom(...awkward), maxLength: 60, size: "max" }), {
    seed: 1,
    numRuns: 2000,
  });
  texts.push("", "é".repeat(1_000_000), ...awkward);
  await copy((channel) => channel.send(FIRST, encode(texts)));

  const { rows } = await pool().query("SELECT text, list, json FROM first ORDER BY id");
  expect(rows).toEqual(texts.map(storableText).map((text) => ({ text, list: text ? [text, ""] : [], json: { text } })));
  expect(storableText("a\0\ud800é😀")).toBe("a\uFFFD\uFFFDé😀");
});

test("it changes between tables, counts each, and shares Prisma's transaction", async () => {
  const outcome = await copy(async (channel) => {
    for (let round = 0; round < 30; round++)
      await channel.send(round % 3 ? FIRST : SECOND, encode(["a", "b"], 2 * round));
    expect((await pool().query("SELECT FROM first")).rowCount).toBe(0);
  });
  expect(outcome).toEqual({ first: 40, second: 20, seen: 40 });
});

const BULK = Array(5000).fill("x".repeat(100));

test("a row that the server refuses fails the work, stores nothing and leaves the pool usable", async () => {
  const work = copy(async (channel) => {
    for (let round = 0; round < 40; round++) await channel.send(FIRST, encode(BULK));
  });
  await expect(work).rejects.toThrow("duplicate key");
  expect(await db().$queryRaw`SELECT id FROM first`).toEqual([]);
});

test("a fault in the caller rolls back what was sent", async () => {
  const work = copy(async (channel) => {
    await channel.send(FIRST, encode(BULK));
    throw new Error("The engine failed.");
  });
  await expect(work).rejects.toThrow("The engine failed.");
  expect(await db().$queryRaw`SELECT id FROM first`).toEqual([]);
});

test("a connection that is lost part-way fails the work and does not hang", async () => {
  const work = copy(async (channel, connection) => {
    for (let round = 0; round < 200; round++) {
      await channel.send(FIRST, encode(BULK, round * BULK.length));
      if (round === 2) await pool().query("SELECT pg_terminate_backend($1)", [connection.processID]);
    }
  });
  await expect(work).rejects.toThrow();
  expect(await db().$queryRaw`SELECT id FROM first`).toEqual([]);
});
