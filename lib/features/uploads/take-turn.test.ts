import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { makeWayForPage, takeTurn } from "./take-turn";

test("three steps run at once, and of those that wait, the earlier sender's go first, after a failure too", async () => {
  const begun = [];
  let fail;
  const held = new Promise((_, reject) => (fail = reject));
  const step = (name, work = Promise.resolve()) => takeTurn(name[0], () => (begun.push(name), work));
  const steps = [
    step("a1", held),
    step("b1", held),
    step("c1", held),
    ...["d1", "c2", "a2", "d2", "a3"].map((name) => step(name)),
  ];
  await setImmediate();
  expect(begun).toEqual(["a1", "b1", "c1"]);
  fail(new Error("No."));
  await Promise.allSettled(steps);
  expect(begun.slice(3)).toEqual(["a2", "a3", "c2", "d1", "d2"]);
});

test("while a page is served, uploads go on a step at a time", async () => {
  const begun = [];
  const served = makeWayForPage();
  const ends = [];
  const steps = ["e", "f", "g", "h"].map((name) =>
    takeTurn(name, () => new Promise((end) => (begun.push(name), ends.push(end)))),
  );
  await setImmediate();
  ends[0]();
  await setImmediate();
  expect(begun).toEqual(["e", "f"]);
  served();
  await setImmediate();
  expect(begun).toEqual(["e", "f", "g", "h"]);
  for (const end of ends) end();
  await Promise.all(steps);
});
