import { getRecordType } from "@/lib/engine/rules/lookup";
import type { Row, Rulebook } from "@/lib/engine/rules/model";
import { ANY_TERM } from "@/lib/engine/rules/values";
import { openSources } from "@/lib/engine/intake/open-sources";
import type { InputFile } from "@/lib/engine/intake/types";
import { intakeEdit } from "./general-edits";
import { DuplicateFinder } from "./record/duplicate-finder";
import { fieldReporter } from "./record/field-reporter";
import { FindingList, makeFinding } from "./record/finding-list";
import { RecordMasker } from "./record/record-masker";
import { RecordReader } from "./record/record-reader";
import type { Finding } from "./types";

export interface ReferenceTable {
  /** The rows with no error. */
  rows: Row[];
  findings: Finding[];
}

/** Reads a file as one of the dictionaries' reference tables. */
export async function readReferenceTable(rules: Rulebook, file: InputFile, code: string): Promise<ReferenceTable> {
  const type = getRecordType(rules, code);
  const reader = new RecordReader(rules, type, ANY_TERM);
  const masker = new RecordMasker(reader);
  const list = new FindingList(code, undefined);
  const reportFields = fieldReporter(reader, masker, list, ANY_TERM);
  const duplicates = new DuplicateFinder(reader, list);
  const table: ReferenceTable = { rows: [], findings: [] };

  for (const source of await openSources(file, [type])) {
    for await (const batch of source.read()) {
      for (const raw of batch.records) {
        reader.read(raw);
        masker.start(raw.text);
        list.start(source.name, raw.line, "");
        for (const { edit, elements = [], message } of raw.problems ?? [])
          list.add(intakeEdit(edit), elements, message);
        if (!reader.garbled) reportFields();
        if (!list.rejected) duplicates.report();
        table.findings.push(...list.findings);
        if (!list.rejected) table.rows.push(Object.fromEntries(type.elements.map(({ id }) => [id, reader.row[id]])));
      }
      const place = { file: source.name, line: null, record: code, college: null };
      for (const { edit, elements = [], message } of batch.problems) {
        table.findings.push(makeFinding(intakeEdit(edit), place, elements, message, undefined));
      }
    }
  }
  return table;
}
