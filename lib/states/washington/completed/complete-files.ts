import { getCollection, getRecordType } from "@/lib/engine/rules/lookup";
import { shippedRules } from "@/lib/states";
import type { Row } from "@/lib/engine/rules/model";
import type { SetFile, Settings, Summary } from "@/lib/engine/validation/types";
import { validate } from "@/lib/engine/validation/validate";
import type { TableContent } from "./table-files";

export interface Completion {
  summary: Summary;
  /** The data tables that the files hold, with derived columns filled in and every value in clear. */
  tables: TableContent[];
  /** How many values Termgate filled in or converted. */
  filled: number;
}

/** Completes files with no database, so nothing is carried forward and no DW_KEY is issued. */
export async function completeFiles(files: SetFile[], settings: Settings = {}): Promise<Completion> {
  const rowsByTable = new Map<string, Row[]>();
  let filled = 0;
  const summary = await validate(shippedRules, files, settings, {
    records(batch) {
      for (const { record, row, details } of batch) {
        if (!row || !details || details.leftOut) continue;
        if (!rowsByTable.has(record)) rowsByTable.set(record, []);
        rowsByTable.get(record)!.push(Object.fromEntries(Object.entries(row).filter(([, value]) => value !== "")));
        filled += details.derived.length;
      }
    },
  });
  const collection = summary.collection ? getCollection(shippedRules, summary.collection) : undefined;
  const tables = (collection?.state === "WA" ? collection.records : [])
    .map((code) => ({ type: getRecordType(shippedRules, code), rows: rowsByTable.get(code) ?? [] }))
    .filter(({ type, rows }) => rows.length > 0 && !type.reference);
  return { summary, tables, filled };
}
