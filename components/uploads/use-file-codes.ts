import { useEffect, useState } from "react";
import { fileOfBlob } from "@/lib/engine/intake/input-file";

const NONE: ReadonlySet<string> = new Set();

/** The file codes at the start of the chosen files, read in the browser. Undefined while they are being read. */
export function useFileCodes(files: readonly File[], collection: string): ReadonlySet<string> | undefined {
  const [read, setRead] = useState<{ files: readonly File[]; codes: ReadonlySet<string> }>();

  useEffect(() => {
    if (files.length === 0) return;
    let current = true;
    // The readers and the dictionary are large, so they load only when there is something to read.
    void Promise.all([import("@/lib/features/uploads/peek-file-codes"), import("@/lib/states")])
      .then(([{ peekFileCodes }, { shippedRules }]) => peekFileCodes(shippedRules, files.map(fileOfBlob), collection))
      // This is only a preview. The server says what is wrong with a file that cannot be read.
      .catch(() => NONE)
      .then((codes) => current && setRead({ files, codes }));
    return () => {
      current = false;
    };
  }, [files, collection]);

  if (files.length === 0) return NONE;
  return read?.files === files ? read.codes : undefined;
}
