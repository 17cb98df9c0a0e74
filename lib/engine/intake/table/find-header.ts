import type { RecordType } from "@/lib/engine/rules/model";
import { intakeLimits } from "../limits";
import { matchColumns, missingColumns, simplifyName } from "./match-columns";
import { isBlankRow, type SheetRow } from "./sheet";

export interface Header {
  row: SheetRow;
  /** The tables that fit equally well. More than one is ambiguous. */
  types: RecordType[];
  /** How many of its headings are known. */
  known: number;
}

interface Fit {
  type: RecordType;
  known: number;
  complete: boolean;
  /** The name is the table's own. */
  named: boolean;
  /** The length of the table's name, where the name merely contains it. */
  hinted: number;
}

/** Finds the row of headings, which may lie under a title, and the table that it belongs to. */
export function findHeader(
  rows: readonly SheetRow[],
  names: readonly string[],
  types: readonly RecordType[],
): Header | undefined {
  const filled = rows.filter((row) => !isBlankRow(row)).slice(0, intakeLimits.headerSearchRows);
  const stems = names.map((name) => name.replace(/\.(csv|tsv|txt|tab|dat|xls[xm]?)$/i, ""));
  let best: Header | undefined;
  for (const row of filled) {
    const headings = row.cells.filter((cell) => cell.trim() !== "");
    const fits = types
      .map((type) => fitOf(type, headings, stems))
      .filter(({ known, named, complete }) => {
        if (known < 2) return known === 1 && named;
        return named || complete || known * 2 >= headings.length;
      });
    const chosen = choose(fits);
    if (chosen.length > 0 && chosen[0].known > (best?.known ?? 0)) {
      best = { row, types: chosen.map(({ type }) => type), known: chosen[0].known };
    }
  }
  return best;
}

function namesOf(type: RecordType): string[] {
  return [type.code, ...(type.aliases ?? [])].map(simplifyName);
}

export function findTypeNamed(name: string, types: readonly RecordType[]): RecordType | undefined {
  return types.find((type) => namesOf(type).includes(simplifyName(name)));
}

/** tblStudent_fall and tblStudent2026 mention tblStudent, and tblStudentGoals does not. */
function mentions(given: string, name: string): boolean {
  return new RegExp(`${[...name].join("[^a-z0-9]*")}(?![a-z])`, "i").test(given);
}

function fitOf(type: RecordType, headings: readonly string[], names: readonly string[]): Fit {
  const columns = matchColumns(type, headings);
  const own = namesOf(type);
  // Tables share their keys, so one with columns of its own beside them is some other table, whatever it is called.
  const isHinted = (name: string): boolean =>
    type.format === "fixed"
      ? names.some((given) => simplifyName(given).includes(name))
      : columns.every(Boolean) && names.some((given) => mentions(given, name));
  return {
    type,
    known: new Set(columns.filter(Boolean)).size,
    complete: missingColumns(type, columns).length === 0,
    // A fixed-width record is known by its elements, as its lines are by their code.
    named: type.format === "table" && own.includes(simplifyName(names[0] ?? "")),
    hinted: Math.max(0, ...own.filter(isHinted).map((name) => name.length)),
  };
}

/** The name decides, unless that table's key is missing and another table fits the columns better. */
function choose(fits: Fit[]): Fit[] {
  const byName = fits.filter(
    (fit) => fit.named && (fit.complete || !fits.some((other) => other.complete && other.known > fit.known)),
  );
  const measures = [(fit: Fit) => fit.known, (fit: Fit) => fit.hinted, (fit: Fit) => Number(fit.complete)];
  return measures.reduce(
    (left, measure) => {
      const most = Math.max(...left.map(measure));
      return left.filter((fit) => measure(fit) === most);
    },
    byName.length > 0 ? byName : fits,
  );
}
