/** Turns the cells of reference tables, as the state and spreadsheets write them, into the forms that edits compare. */
import { reporters } from "./reporters";

/** The state prints 0101.00 as well as 010100, and a spreadsheet makes them 101 and 10100. */
export function normalizeTopCode(cell: string): string {
  const parts = /^\*?(\d{3,4})(?:\.(\d{0,2}))?\*?$/.exec(cell);
  if (parts) return parts[1].padStart(4, "0") + (parts[2] ?? "").padEnd(2, "0");
  return /^\d{5}$/.test(cell) ? `0${cell}` : cell;
}

/** SB12 is the first six of a CDS code's last seven digits. */
export function normalizeSchoolCode(cell: string): string {
  const digits = cell.replace(/[- ]/g, "");
  if (!/^\d+$/.test(digits)) return cell;
  if (digits.length <= 6) return digits.padStart(6, "0");
  return [7, 13, 14].includes(digits.length) ? digits.slice(-7, -1) : cell;
}

/** Words that a short name leaves out. */
const GENERIC = new Set(["college", "community", "junior", "city", "of", "the"]);

function wordsOf(name: string): string[] {
  const plain = name.normalize("NFKD").toLowerCase().replace(/\p{M}/gu, "");
  return (
    plain
      .replace(/\bl\.?a\b\.?/, "los angeles")
      .replace(/\bmount\b/, "mt")
      .match(/\w+/g) ?? []
  );
}

const COLLEGES = reporters
  .filter(({ kind }) => kind === "college")
  .map(({ code, name }) => ({ code, words: wordsOf(name) }));
const codesByName = new Map<string, string>();

function findCollege(name: string): string | undefined {
  const given = wordsOf(name);
  const core = (words: string[]): string => words.filter((word) => !GENERIC.has(word)).join("");
  const same = COLLEGES.filter(({ words }) => core(words) === core(given));
  const fits = same.length > 0 ? same : COLLEGES.filter(({ words }) => given.every((word) => words.includes(word)));
  return fits.length === 1 ? fits[0].code : undefined;
}

/** The Master Course File gives short names, such as "Lassen". One that fits no college, or several, is kept as it is. */
export function collegeCodeOf(name: string): string {
  if (!codesByName.has(name)) codesByName.set(name, findCollege(name) ?? name);
  return codesByName.get(name)!;
}
