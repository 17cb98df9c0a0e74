import { expect, test } from "vitest";
import { onceAPage, rememberFor } from "./once-a-page";

test("a page's reads are shared by key, but never between people, nor outside a page", async () => {
  const [reader, other, script] = [{ id: "a" }, { id: "b" }, { id: "a" }];
  let [answers, reads] = [new Map(), 0];
  for (const actor of [reader, other]) rememberFor(actor, () => answers);
  const read = (actor, key) => onceAPage(actor, [key], async () => ++reads);

  expect(await Promise.all([read(reader, 1), read(reader, 1), read(reader, 2), read(other, 1)])).toEqual([1, 1, 2, 3]);
  expect([await read(script, 1), await read(script, 1)]).toEqual([4, 5]);
  answers = new Map();
  expect(await read(reader, 1)).toBe(6);
});
