import { expect, test } from "vitest";
import { staffOf } from "@/lib/access/testing/actors";
import { storedRecords } from "@/lib/features/results/testing/stored-rows";
import { db } from "@/lib/platform/db/client";
import { generateWashington } from "@/lib/states/washington/synthetic";
import { shippedRules } from "@/lib/states";
import { bytesOf } from "@/lib/states/synthetic/file";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { storedHistory } from "./stored-history";
import { submitAndValidate, termFiles } from "@/lib/features/submissions/testing/term-files";

const historyOf = async ({ id }) => storedHistory(await db().window.findUniqueOrThrow({ where: { id } }), shippedRules);

async function personIn({ resultId }, record) {
  return (await storedRecords(resultId)).find((row) => row.record === record).person;
}

test("California's history is the college's accepted records in other terms, newest first", async () => {
  const staff = await staffOf("ca-861");
  const [fall24, fall25, fall26, fall27] = await Promise.all(
    ["247", "257", "267", "277"].map((term) => openTestWindow({ term })),
  );
  const send = (window, mistakes) =>
    submitAndValidate(staff, { windowId: window.id, files: termFiles({ term: window.term, mistakes }) });
  const person = await personIn(await send(fall24, "none"), "SB");
  await send(fall25, "every-record");
  await send(fall26, "none");
  await send(fall27, "none");

  const termsIn = async (window, college) =>
    (await (await historyOf(window)).find({ record: "SB", college, people: ["nobody", person, person] })).map((found) =>
      found.map(({ term }) => term),
    );
  expect(await termsIn(fall26, "861")).toEqual([[], ["277", "247"], ["277", "247"]]);
  expect(await termsIn(fall26, "862")).toEqual([[], [], []]);
  expect((await termsIn(fall25, null))[1]).toEqual(["277", "267", "247"]);

  const [[{ row }]] = await (await historyOf(fall26)).find({ record: "SB", college: "861", people: [person] });
  expect(row).toMatchObject({ GI03: "277", SB00: `*****${person.slice(-4)}` });

  // After a few readings the answer comes from blocks that were kept.
  const history = await historyOf(fall26);
  const ask = () => history.find({ record: "SB", college: "861", people: [person, "nobody"] });
  const first = await ask();
  for (let again = 0; again < 3; again++) expect(await ask()).toEqual(first);
});

test("Washington's history holds only earlier quarters", async () => {
  const [fall, winter, summer] = await Promise.all(
    ["C672", "C673", "C671"].map((term) => openTestWindow({ collection: "wa-student", term })),
  );
  const set = generateWashington({
    collection: "wa-student",
    reporter: "080",
    term: "C672",
    students: 20,
    seed: 1,
    mistakes: "none",
  });
  const files = set.map((file) => ({ name: file.name, bytes: bytesOf(file) }));
  const sent = await submitAndValidate(await staffOf("wa-080"), { windowId: fall.id, files });

  const request = { record: "STUDENT", college: null, people: [await personIn(sent, "STUDENT")] };
  expect(await (await historyOf(winter)).find(request)).toMatchObject([
    [{ college: "080", term: "C672", row: { YRQ: "C672" } }],
  ]);
  expect(await (await historyOf(summer)).find(request)).toEqual([[]]);
});

test("a person's number is issued once, even to two colleges at the same moment", async () => {
  const history = await historyOf(await openTestWindow({ collection: "wa-student", term: "C674" }));
  const people = Array.from({ length: 500 }, (_, index) => `person ${index}`);
  const [forwards, backwards] = await Promise.all([
    history.issueNumbers(people),
    history.issueNumbers(people.toReversed()),
  ]);
  expect(backwards.toReversed()).toEqual(forwards);
  expect(new Set(forwards).size).toBe(people.length);
  expect(await history.issueNumbers([people[7], people[7]])).toEqual([forwards[7], forwards[7]]);
});
