/** Makes a set of files of an example: valid records, with the example's differences. */
import { fileOfBytes } from "@/lib/engine/intake/input-file";
import { fileCodeOf, findElement, findRecordType, getRecordType } from "@/lib/engine/rules/lookup";
import type { Collection, Element, InForce, RecordType, Row, RuleSet, TermContext } from "@/lib/engine/rules/model";
import { RuleError } from "@/lib/engine/rules/problem";
import type { Example } from "@/lib/engine/rules/schema";
import { compileFieldCheck } from "../record/field-check";
import { termContext } from "../set/plan";
import type { SetFile, Settings } from "../types";

const MOST_RECORDS = 1000;
const SETTINGS = ["term", "college", "ageDate", "earlier"];

type Cells = Record<string, string>;

/** What an example is about. */
export interface Subject {
  type: RecordType;
  /** When the edit or element holds. */
  period: InForce;
  /** Record types that the edit reads. */
  reads: readonly string[];
}

function split(example: Example = {}): { cells: Cells; lists: Record<string, Cells[]> } {
  const entries = Object.entries(example).filter(([key]) => !SETTINGS.includes(key));
  return {
    cells: Object.fromEntries(entries.filter(([, value]) => typeof value === "string")) as Cells,
    lists: Object.fromEntries(entries.filter(([, value]) => typeof value !== "string")) as Record<string, Cells[]>,
  };
}

function chooseTerm({ calendar, document }: RuleSet, collection: Collection, period: InForce): string | undefined {
  const usual = document.collections![collection.id].exampleTerm!;
  const nearby = (term = usual): string[] =>
    [0, 1, -1].flatMap((years) => {
      const year = calendar.addYears(term, years).slice(0, -1);
      return [usual.at(-1), ..."0123456789"].map((type) => year + type);
    });
  return [usual, period.from ?? [], nearby(period.from), nearby(period.until)]
    .flat()
    .find(
      (term) => calendar.isTerm(term) && collection.takesTerm(term) && termContext(calendar, term, "").holds(period),
    );
}

function choose(ruleSet: RuleSet, { type, period, reads }: Subject, term: string | undefined): [Collection, string] {
  const lacking = ({ records }: Collection): number => reads.filter((code) => !records.includes(code)).length;
  const holding = ruleSet.collections.filter(({ records }) => records.includes(type.code));
  for (const collection of (holding.length > 0 ? holding : ruleSet.collections).toSorted(
    (a, b) => lacking(a) - lacking(b),
  )) {
    const chosen = term ?? chooseTerm(ruleSet, collection, period);
    if (chosen && ruleSet.calendar.isTerm(chosen) && collection.takesTerm(chosen)) return [collection, chosen];
  }
  throw new RuleError(term ? `${type.code} is not reported for term ${term}.` : "It holds in no term.");
}

/** The element's own example, unless that is not valid in this term and a code is. */
function validValue(type: RecordType, element: Element, context: TermContext): string {
  const check = compileFieldCheck(type, element, context);
  const candidates = [element.example, ...(element.codes ?? []).map(({ code }) => code), ""];
  return candidates.find((value) => !check?.(value)) ?? element.example;
}

const numbered = (id: string, position: number): string =>
  id.replace(/\d{1,8}$/, (digits) => String(Number(digits) + position).padStart(digits.length, "0"));

function textOf(type: RecordType, rows: readonly Cells[]): string {
  if (type.format === "table") {
    const columns = type.elements.map(({ id }) => id).filter((id, at) => at === 0 || rows.some((row) => id in row));
    const lines = [columns, ...rows.map((row) => columns.map((id) => row[id] ?? ""))];
    return lines.map((cells) => `${cells.map((cell) => `"${cell.replaceAll('"', '""')}"`)}\n`).join("");
  }
  const cell = ({ id, width }: Element, row: Cells): string => {
    if ((row[id] ?? "").length > width)
      throw new RuleError(`${id} has ${width} columns, and "${row[id]}" does not fit.`);
    return (row[id] ?? "").padEnd(width);
  };
  return rows.map((row) => `${type.elements.map((element) => cell(element, row)).join("")}\n`).join("");
}

export function buildExample(ruleSet: RuleSet, subject: Subject, example: Example): [SetFile[], Settings] {
  const rules = [ruleSet];
  const { college, ageDate, term: givenTerm } = example as Cells;
  const [collection, term] = choose(ruleSet, subject, givenTerm);
  const context = termContext(ruleSet.calendar, term, "");
  const usualOf = ({ code }: RecordType): ReturnType<typeof split> => split(ruleSet.document.records[code].example);
  const given = split(example);
  const lists = { ...usualOf(subject.type).lists, ...given.lists };

  const types = new Set([subject.type]);
  for (const code of Object.keys(lists)) {
    if (!findRecordType(rules, code)) throw new RuleError(`There is no record type ${code}.`);
    types.add(getRecordType(rules, code));
  }
  const bring = (code: string): void => {
    const type = getRecordType(rules, code);
    if (collection.records.includes(code) && !type.reference) types.add(type);
  };
  if (!subject.type.reference) [...collection.requiredFiles, ...subject.reads].forEach(bring);
  for (const type of types) for (const link of type.links ?? []) if (link.required && !link.many) bring(link.to);
  const unknown = Object.keys(given.cells).find((id) => ![...types].some((type) => findElement(type, id)));
  if (unknown)
    throw new RuleError(`There is no element ${unknown} in ${subject.type.code} or the records that it reads.`);

  // `times` repeats a record for as many people, and the other record types follow.
  const repeated = (rows: Cells[]): Cells[] =>
    rows.flatMap(({ times = "1", ...row }) => {
      if (!/^\d+$/.test(times) || Number(times) * rows.length > MOST_RECORDS)
        throw new RuleError(`An example may have ${MOST_RECORDS} records of a type.`);
      return Array<Cells>(Number(times)).fill(row);
    });
  const [crowded, crowd] = Object.entries(lists).find(([, rows]) => rows.some((row) => "times" in row)) ?? [];
  const person = crowded && getRecordType(rules, crowded).person?.[0];

  function rowsOf(type: RecordType): Cells[] {
    const usual = usualOf(type);
    const needed = type.elements.filter(
      ({ required }, at) => type.format === "fixed" || required || (at === 0 && type.reference),
    );
    const valid: Cells = Object.fromEntries(needed.map((element) => [element.id, validValue(type, element, context)]));
    if (type.format === "fixed" && type.term) valid[type.term.elements[0]] = term;
    if (college && type.collegeElement && !type.reference) valid[type.collegeElement] = college;
    for (const [id, value] of Object.entries({ ...usual.cells, ...usual.lists[type.code]?.[0] }))
      valid[id] = value.replace("$term", term);
    const shared = Object.fromEntries(Object.entries(given.cells).filter(([id]) => findElement(type, id)));
    const isCrowded = person && type.person?.[0] === person;
    const rows = lists[type.code] ? repeated(lists[type.code]) : isCrowded ? repeated(crowd!).map(() => ({})) : [{}];
    return rows.map((row, position) => {
      const stray = Object.keys(row).find((id) => !findElement(type, id));
      if (stray) throw new RuleError(`${type.code} has no element ${stray}.`);
      const own = isCrowded ? { [person]: numbered(valid[person] ?? "", position) } : {};
      return given.lists[type.code] ? { ...valid, ...own, ...shared, ...row } : { ...valid, ...own, ...row, ...shared };
    });
  }

  const files: SetFile[] = [];
  const references: Record<string, Row[]> = {};
  const nothingToReport: string[] = [];
  for (const type of types) {
    const rows = rowsOf(type);
    const name = `${type.code}.${type.format === "fixed" ? "DAT" : "csv"}`;
    if (rows.length === 0) nothingToReport.push(fileCodeOf(type));
    else if (type.reference && !collection.records.includes(type.code)) references[type.code] = rows;
    else files.push(fileOfBytes(name, new TextEncoder().encode(textOf(type, rows))));
  }
  const earlier = Array.isArray(example.earlier) ? example.earlier : undefined;
  const reporter = college ?? findElement(subject.type, subject.type.collegeElement ?? "")?.example ?? "";
  const history: Settings["history"] = earlier && {
    find: async ({ people }) =>
      people.map(() => earlier.map(({ term, college = reporter, ...row }) => ({ term, college, row }))),
    issueNumbers: async (people) => people.map((_, position) => position + 1),
  };
  return [files, { collection: collection.id, term, reporter: college, ageDate, references, nothingToReport, history }];
}
