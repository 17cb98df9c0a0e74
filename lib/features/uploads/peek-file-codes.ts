import { fileCodeOf, getCollection, recordTypes } from "@/lib/states";
import { openSources } from "@/lib/engine/intake/open-sources";
import type { InputFile } from "@/lib/engine/intake/types";

/** The file codes seen at the start of each source. There may be more further on. It runs in the browser too. */
export async function peekFileCodes(files: readonly InputFile[], collection: string): Promise<Set<string>> {
  const taken = getCollection(collection).records;
  const codes = new Set<string>();
  for (const file of files) {
    for (const source of await openSources(file, recordTypes)) {
      for await (const { records } of source.read()) {
        for (const { type } of records) if (type && taken.includes(type.code)) codes.add(fileCodeOf(type));
        if (records.length > 0) break;
      }
    }
  }
  return codes;
}
