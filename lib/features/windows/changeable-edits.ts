import { getCollection } from "@/lib/engine/rules/lookup";
import type { Rulebook } from "@/lib/engine/rules/model";
import { getDictionary } from "@/lib/states";
import { editCatalog, type CatalogEntry } from "@/lib/engine/validation/catalog";

/** The edits in force in a window. Format edits are left out: a line that cannot be read cannot be let through. */
export function changeableEdits(rules: Rulebook, window: { collection: string; term: string }): CatalogEntry[] {
  const { records, state } = getCollection(rules, window.collection);
  const { order } = getDictionary(state).calendar;
  const now = order(window.term);
  return editCatalog(rules).filter(
    ({ kind, record, from, until }) =>
      kind !== "format" &&
      records.some((code) => code === record) &&
      (!from || order(from) <= now) &&
      (!until || now < order(until)),
  );
}
