import { expect, test } from "vitest";
import { recordTypes } from "@/lib/dictionary";
import { editCatalogue } from "./catalogue";

test("no two edits that are written out share an id", () => {
  const ids = recordTypes.flatMap(({ edits, links = [], leaveOut }) =>
    [...edits, ...links.map(({ required }) => required), leaveOut].flatMap((edit) => edit?.id ?? []),
  );
  expect(ids.filter((id, position) => ids.indexOf(id) !== position)).toEqual([]);
});

test("every edit has a rule and a fix in sentences", () => {
  const isSentence = (text) => /^\S.{10,}[.)"]$/.test(text) && !/undefined|\[object/.test(text);
  expect(editCatalogue().filter(({ rule, fix }) => !isSentence(rule) || !isSentence(fix))).toEqual([]);
});

// Scripts, overrides and waivers name edits by id. Add a new one with `npx vitest run lib/validation -u`; never remove one.
test("edit ids are permanent", async () => {
  const ids = editCatalogue().map(({ id }) => `${id}\n`);
  await expect(ids.sort().join("")).toMatchFileSnapshot("testing/edit-ids.txt");
});
