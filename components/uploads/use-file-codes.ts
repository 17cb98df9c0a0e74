import { useEffect, useState } from "react";
import { fileOfBlob } from "@/lib/engine/intake/input-file";
import type { WindowView } from "@/lib/features/windows/describe-window";

const NONE: ReadonlySet<string> = new Set();

/** The file codes at the start of the chosen files, read in the browser. Undefined while they are being read. */
export function useFileCodes(
  files: readonly File[],
  { collection, rulesVersion }: WindowView,
): ReadonlySet<string> | undefined {
  const [read, setRead] = useState<{ files: readonly File[]; codes: ReadonlySet<string> }>();

  useEffect(() => {
    if (files.length === 0) return;
    let current = true;
    // The readers and the dictionary are large, so they load only when there is something to read.
    void Promise.all([import("@/lib/features/uploads/peek-file-codes"), import("@/components/rule-sets/fetch-rules")])
      .then(async ([{ peekFileCodes }, { fetchDocuments, rulesOfDocuments }]) => {
        const rules = rulesOfDocuments(await fetchDocuments(rulesVersion ? [rulesVersion] : []));
        return peekFileCodes(rules, files.map(fileOfBlob), collection);
      })
      // This is only a preview. The server says what is wrong with a file that cannot be read.
      .catch(() => NONE)
      .then((codes) => current && setRead({ files, codes }));
    return () => {
      current = false;
    };
  }, [files, collection, rulesVersion]);

  if (files.length === 0) return NONE;
  return read?.files === files ? read.codes : undefined;
}
