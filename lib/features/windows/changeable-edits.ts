import { getCollection, getDictionary, shippedRules } from "@/lib/states";
import { editCatalog, type CatalogEntry } from "@/lib/engine/validation/catalog";

/** The edits in force in a window. Format edits are left out: a line that cannot be read cannot be let through. */
export function changeableEdits(window: { collection: string; term: string }): CatalogEntry[] {
  const { records, state } = getCollection(window.collection);
  const { order } = getDictionary(state).calendar;
  const now = order(window.term);
  return editCatalog(shippedRules).filter(
    ({ kind, record, from, until }) =>
      kind !== "format" &&
      records.some((code) => code === record) &&
      (!from || order(from) <= now) &&
      (!until || now < order(until)),
  );
}
