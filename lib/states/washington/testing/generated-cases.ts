/** Cases for the edits that every column, and every link of a kind, has alike. */
import type { Element, Link, RecordType } from "@/lib/engine/rules/model";
import { calendar } from "../calendar";
import { washington } from "..";
import type { Tables } from "./check-tables";
import type { EditCase } from "./edit-cases";

function quarterBefore(term: string): string {
  return term.endsWith("1") ? `${calendar.addYears(term, -1).slice(0, 3)}4` : term.slice(0, 3) + (Number(term[3]) - 1);
}

/** The least that a table's row can hold, with some cells more. */
function rowOf(type: RecordType, cells: string, term = "C672"): Tables {
  const needed = type.elements.filter(({ id, required }) => required || id === "SID" || id === type.elements[0].id);
  const quarter = `${type.code === "STUDENT" ? "YRQ" : "SNAPSHOT_YRQ"}=${term}`;
  return { [type.code]: [`${needed.map(({ id, example }) => `${id}=${example}`).join(" ")} ${quarter} ${cells}`] };
}

function* columnCases(type: RecordType, element: Element): Iterable<[string, EditCase]> {
  const { id, example, until, width, form, unlisted } = element;
  const term = until ? quarterBefore(until) : "C672";
  const wrong = form || unlisted === "error" ? "?" : "z".repeat(width + 1);
  const passes = rowOf(type, `${id}=${example}`, term);
  if (width > 0) yield [`${type.code}-${id}-value`, { passes, fails: rowOf(type, `${id}=${wrong}`, term) }];
  if (until) yield [`${type.code}-${id}-retired`, { passes, fails: rowOf(type, `${id}=${example}`, until) }];
}

function* linkCases(type: RecordType, link: Link): Iterable<[string, EditCase]> {
  const target = washington.recordTypes.find(({ code }) => code === link.to)!;
  if (link.required && target.reference) {
    const [own, other] = link.on[0];
    const [known, unknown] = own === "ORGCODE" ? ["080", "090"] : ["7", "8"];
    const tables = (listed: string): Tables => ({
      ...rowOf(type, `${own}=${known}`),
      ...rowOf(target, `${other}=${listed}`),
    });
    yield [link.required.id, { passes: tables(known), fails: tables(unknown) }];
  }
  if (link.name === "student") {
    const tables = (cells: string): Tables => ({ ...rowOf(type, "Period=1"), ...rowOf(target, cells) });
    yield [`${type.code}-has-student`, { passes: tables(""), fails: tables("SID=900000001") }];
    if (!type.key.includes("SID")) {
      yield [`${type.code}-names-student`, { passes: rowOf(type, ""), fails: rowOf(type, "SID=") }];
      const twoPeriods = {
        [target.code]: ["1", "2"].flatMap((period) => rowOf(target, `Period=${period}`)[target.code]),
      };
      const [passes, fails] = ["Period=2", ""].map((cells) => ({ ...rowOf(type, cells), ...twoPeriods }));
      yield [`${type.code}-names-period`, { passes, fails }];
    }
    yield [`${type.code}-has-period`, { passes: tables(""), fails: tables("Period=2") }];
  }
}

function* casesOf(type: RecordType): Iterable<[string, EditCase]> {
  for (const element of type.elements) yield* columnCases(type, element);
  for (const link of type.links ?? []) yield* linkCases(type, link);
  if (type.code !== "STUDENT" && type.elements.some(({ id }) => id === "YEAR")) {
    yield [`${type.code}-YEAR-derived`, { passes: rowOf(type, "YEAR=C67"), fails: rowOf(type, "YEAR=C56") }];
  }
}

export const generatedCases: Record<string, EditCase> = Object.fromEntries(
  washington.recordTypes.flatMap((type) => [...casesOf(type)]),
);
