import { expect, test } from "vitest";
import { getRecordType, ruleSetOf } from "@/lib/engine/rules/lookup";
import { shippedRules } from "@/lib/states";
import { editCatalog } from "@/lib/engine/validation/catalog";
import { editsOfElement, locateElement } from "./entries";
import { listChanges } from "./list-changes";
import { searchDictionary } from "./search-dictionary";

test("every element that an edit names has an entry to link to", () => {
  const lost = editCatalog(shippedRules).flatMap(({ id, record, elements }) =>
    elements.filter((element) => !locateElement(shippedRules, element, record)).map((element) => `${id}: ${element}`),
  );
  expect(lost).toEqual([]);
});

test("an element lists the edits of other records that read it", () => {
  expect(editsOfElement(shippedRules, getRecordType(shippedRules, "XB"), "XB02").map(({ id }) => id)).toContain(
    "SX02-before-census",
  );
});

test("a search finds ids first, then names, then the meanings of codes", () => {
  const ids = (query, state?) => searchDictionary(shippedRules, query, state).elements.map(({ element }) => element.id);
  expect(ids("sb11")[0]).toBe("SB11");
  expect(ids("birth date", "CA")).toEqual(expect.arrayContaining(["SB03", "EB02"]));
  expect(ids("birth date", "CA")).not.toContain("BIRTH_DATE");
  expect(ids("tagalog", "CA")).toContain("SN05");
  expect(ids("(*")).toEqual([]);
});

test("changes run from the newest term back", () => {
  const california = ruleSetOf(shippedRules, "CA");
  const changes = listChanges(shippedRules, california);
  expect(changes).toContainEqual(expect.objectContaining({ term: "235", change: "Code retired", subject: "SG22" }));
  const order = changes.map(({ term }) => california.calendar.order(term));
  expect(order).toEqual(order.toSorted((a, b) => b - a));
});
