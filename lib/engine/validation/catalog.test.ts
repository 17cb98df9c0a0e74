import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { recordTypesOf } from "@/lib/engine/rules/lookup";
import { shippedRules } from "@/lib/states";
import { editCatalog, findEdit } from "./catalog";

test("no two edits that are written out share an id", () => {
  const ids = recordTypesOf(shippedRules).flatMap(({ edits, links = [], leaveOut }) =>
    [...edits, ...links.map(({ required }) => required), leaveOut].flatMap((edit) => edit?.id ?? []),
  );
  expect(ids.filter((id, position) => ids.indexOf(id) !== position)).toEqual([]);
});

test("every edit has a rule and a fix in sentences", () => {
  const isSentence = (text) => /^\S.{10,}[.)"]$/.test(text) && !/undefined|\[object/.test(text);
  expect(editCatalog(shippedRules).filter(({ rule, fix }) => !isSentence(rule) || !isSentence(fix))).toEqual([]);
});

// Scripts, overrides and waivers name edits by id.
test("no released edit id has gone", () => {
  const released = readFileSync(new URL("testing/released-edit-ids.txt", import.meta.url), "utf8")
    .trim()
    .split("\n");
  expect(released.filter((id) => !findEdit(shippedRules, id))).toEqual([]);
});
