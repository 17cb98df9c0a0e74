import type { Row, Rulebook } from "@/lib/engine/rules/model";
import type { InputFile } from "@/lib/engine/intake/types";
import { formatCount } from "@/lib/shared/format";
import { readReferenceTable } from "./read-reference-table";

export interface ReferenceFiles {
  rows: Row[];
  /** For each file that was used but for some rows, which those are. */
  notices: string[];
  /** For each file that could not be used at all, why. */
  refusals: { name: string; reason: string }[];
}

/** Reads a table that may come as several files, as the Master Course File comes a file to a college. */
export async function readReferenceFiles(
  rules: Rulebook,
  files: readonly InputFile[],
  code: string,
): Promise<ReferenceFiles> {
  const read: ReferenceFiles = { rows: [], notices: [], refusals: [] };
  for (const file of files) {
    const { rows, findings } = await readReferenceTable(rules, file, code);
    const errors = findings.filter(({ severity }) => severity === "error");
    const unreadable = errors.find(({ line }) => line === null);
    const first = errors.length > 0 ? `Line ${errors[0].line}: ${errors[0].message}` : undefined;
    if (unreadable || rows.length === 0) {
      read.refusals.push({ name: file.name, reason: unreadable?.message ?? first ?? "It has no rows." });
      continue;
    }
    read.rows = read.rows.concat(rows);
    const skipped = new Set(errors.map((error) => `${error.file}:${error.line}`)).size;
    if (first) read.notices.push(`${file.name} was used without ${formatCount(skipped, "odd row")}. ${first}`);
  }
  return read;
}
