import { findElement, recordTypesOf } from "@/lib/engine/rules/lookup";
import type { RecordType } from "@/lib/engine/rules/model";
import { publishedRules, rulesOfWindow } from "@/lib/features/rule-sets";
import { db } from "@/lib/platform/db/client";

/** The published record types, with whatever else the sets that windows still use have. */
export async function listViewedTypes(): Promise<RecordType[]> {
  const types = new Map(recordTypesOf(await publishedRules()).map((type) => [type.code, type]));
  const windows = await db().window.groupBy({ by: ["state", "rulesVersion"], orderBy: { rulesVersion: "asc" } });
  for (const window of windows) {
    const rules = (await rulesOfWindow(window)).filter(({ state }) => state === window.state);
    for (const type of recordTypesOf(rules)) {
      const known = types.get(type.code) ?? type;
      const others = type.elements.filter(({ id }) => !findElement(known, id));
      types.set(type.code, { ...known, elements: [...known.elements, ...others] });
    }
  }
  return [...types.values()];
}
