import type { RecordType, RuleSet } from "@/lib/engine/rules/model";
import { parseFileName, type TableFile, writeTables } from "./table-files";

export function nameTemplates(washington: RuleSet): string {
  return (
    "Ask for wa-wabers.xlsx or wa-wabers.zip, or for one of these tables as .csv or .xlsx: " +
    `${washington.recordTypes.map(({ code }) => code).join(", ")}.`
  );
}

/** A collection's template leaves out the lookup tables, since an empty one would take the place of the state's. */
function tablesNamed(washington: RuleSet, name: string): RecordType[] {
  const collection = washington.collections.find(({ id }) => id === name.toLowerCase());
  return washington.recordTypes.filter(({ code, reference }) =>
    collection ? collection.records.includes(code) && !reference : code.toLowerCase() === name.toLowerCase(),
  );
}

/** Headings for the columns in use, for a table ("tblHours.csv") or a collection ("wa-wabers.xlsx"). Else undefined. */
export function writeTemplate(washington: RuleSet, fileName: string): TableFile | undefined {
  const file = parseFileName(fileName);
  const types = file ? tablesNamed(washington, file.stem) : [];
  if (!file || types.length === 0 || (file.format === "csv" && types.length > 1)) return undefined;
  const tables = types.map((type) => ({
    type: { ...type, elements: type.elements.filter(({ until }) => !until) },
    rows: [],
  }));
  return writeTables(types.length === 1 ? types[0].code : file.stem.toLowerCase(), file.format, tables);
}
