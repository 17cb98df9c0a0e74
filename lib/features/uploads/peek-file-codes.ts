import { fileCodeOf, getCollection, recordTypesOf } from "@/lib/engine/rules/lookup";
import type { Rulebook } from "@/lib/engine/rules/model";
import { openSources } from "@/lib/engine/intake/open-sources";
import type { InputFile } from "@/lib/engine/intake/types";

/** The file codes seen at the start of each source. There may be more further on. It runs in the browser too. */
export async function peekFileCodes(
  rules: Rulebook,
  files: readonly InputFile[],
  collection: string,
): Promise<Set<string>> {
  const taken = getCollection(rules, collection).records;
  const codes = new Set<string>();
  for (const file of files) {
    for (const source of await openSources(file, recordTypesOf(rules))) {
      for await (const { records } of source.read()) {
        for (const { type } of records) if (type && taken.includes(type.code)) codes.add(fileCodeOf(type));
        if (records.length > 0) break;
      }
    }
  }
  return codes;
}
