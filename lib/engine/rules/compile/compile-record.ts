import { rowRunner, type Runner } from "../expression/runner";
import type { Context, Edit, Element, Explanation, Link, RecordType, Row } from "../model";
import { type Path, RuleError } from "../problem";
import type { EditRules, RecordRules } from "../schema";
import { ANY_TERM } from "../values";
import type { Compilation } from "./compilation";
import { compileDerivation, compileEdit, compileRequirement, type Populations } from "./compile-edit";
import { compileElement } from "./compile-element";
import { periodsOf } from "./periods";
import { RecordScope } from "./record-scope";

const USUAL_COVERAGE = "Its layout, its key, and the elements and edits listed here are checked.";
const NO_CONTEXT = ANY_TERM as Context;

function filler(start: number, end: number, isLast: boolean): Element {
  const width = end - start;
  const picture = `X(${String(width).padStart(2, "0")})`;
  const id = isLast ? "FILLER" : `FILLER_${start + 1}`;
  return { id, name: "filler", type: { kind: "text" }, picture, start, width, unused: true, example: "" };
}

/** In the order of their columns, with filler wherever there is no element. */
function layOut(scope: RecordScope, elements: Element[], path: Path): Element[] {
  const { length, elements: rules = {} } = scope.rules;
  const columns = ({ id, start, width }: Element): string => `${id} (columns ${start + 1} to ${start + width})`;
  const laid: Element[] = [];
  let next = 0;
  for (const element of elements.toSorted((a, b) => a.start - b.start)) {
    const refuse = (blamed: Element, reason: string): void =>
      scope.compilation.problems.add([...path, "elements", blamed.id, "start"], reason);
    const before = laid.at(-1)!;
    if (element.width === 0) refuse(element, `${element.id} needs a width.`);
    else if (element.start + element.width > length!)
      refuse(element, `${columns(element)} runs past the end of the record, which has ${length} columns.`);
    else if (element.start < next) {
      const [blamed, other] =
        rules[before.id].added && !rules[element.id].added ? [before, element] : [element, before];
      refuse(blamed, `${columns(blamed)} overlaps ${columns(other)}.`);
    } else {
      if (element.start > next) laid.push(filler(next, element.start, false));
      laid.push(element);
      next = element.start + element.width;
    }
  }
  return next < length! ? [...laid, filler(next, length!, true)] : laid;
}

function compileElements(scope: RecordScope, path: Path): Element[] {
  const isFixed = scope.rules.format === "fixed";
  const elements = Object.entries(scope.rules.elements ?? {}).flatMap(([id, rules], position) => {
    const start = isFixed ? rules.start! - 1 : position;
    return (
      scope.compilation.problems.attempt([...path, "elements", id], () => compileElement(scope, id, rules, start)) ?? []
    );
  });
  return isFixed ? layOut(scope, elements, path) : elements;
}

type Requirement = [link: string, required: Link["required"]];

function compileEdits(scope: RecordScope, recordPath: Path): { edits: Edit[]; requirements: Requirement[] } {
  const { problems, library } = scope.compilation;
  const [edits, requirements]: [Edit[], Requirement[]] = [[], []];
  const populations: Populations = new Map();
  for (const [id, changing] of Object.entries(scope.rules.edits ?? {})) {
    const path = [...recordPath, "edits", id];
    problems.attempt(path, () => {
      for (const rules of periodsOf<EditRules>(library.calendar, changing, path)) {
        const tests = [rules.require, rules.share, rules.exists].filter((test) => test !== undefined);
        if (!rules.rule && /-(value|unusual|derived)$/.test(id))
          throw new RuleError(`${id} follows from its element. Change that, or override its severity in a window.`);
        if (!rules.rule || tests.length === 0)
          throw new RuleError(
            `${scope.code} has no edit ${id}. A new one needs \`rule\`, and \`require\` or \`share\`.`,
          );
        if (tests.length > 1) throw new RuleError("An edit has only one of `require`, `share` and `exists`.");
        if (rules.exists) requirements.push([rules.exists, compileRequirement(scope, id, rules, path)]);
        else edits.push(compileEdit(scope, id, rules, path, populations));
      }
    });
  }
  return { edits, requirements };
}

function checkLinks(scope: RecordScope, recordPath: Path): void {
  const { problems, document } = scope.compilation;
  for (const [name, { to = "", on, prefer, brings }] of scope.links) {
    const path = [...recordPath, "links", name];
    const isSound = problems.attempt(path, () => {
      if (!to || !on) throw new RuleError("A link needs `to` and `on`.");
      scope.requireRecords([to], [...path, "to"]);
      const side = (at: number): string[] =>
        [...on, prefer ?? []].flat(0).flatMap((pair) => (typeof pair === "string" ? pair : (pair[at] ?? [])));
      scope.requireElements(side(0), [...path, "on"]);
      new RecordScope(scope.compilation, to, document.records[to]).requireElements([...side(1), ...brings], path);
      return true;
    });
    if (!isSound) scope.links.delete(name);
  }
}

/** Last, when every expression has said what it needs brought. A link holds one edit, so a second gets a copy. */
function compileLinks(scope: RecordScope, requirements: Requirement[]): Link[] {
  return [...scope.links].flatMap(([name, { to, on, prefer, many, brings }]) => {
    const link = { name, to: to!, on: on!, prefer, many };
    const [first, ...others] = requirements.filter(([of]) => of === name).map(([, required]) => required);
    return [{ ...link, brings, required: first }, ...others.map((required) => ({ ...link, required }))];
  });
}

function compileObserver(scope: RecordScope, path: Path): RecordType["observe"] {
  const { sets = {}, observe } = scope.rules;
  const fillers = Object.entries(sets).map(([name, { when, value = '""' }]): Runner<Row, void> => {
    const test = scope.test(when, [...path, "sets", name, "when"]);
    const member = scope.expression(value, [...path, "sets", name, "value"], "test", "string");
    const run = rowRunner<string>(member, name, { when: test });
    return (row, context) => {
      const found = run(row, context);
      if (found !== undefined) context.memo(name).add(found);
    };
  });
  if (observe) fillers.push(rowRunner(scope.expression(observe, [...path, "observe"], "stored"), scope.code));
  if (fillers.length === 0) return undefined;
  return (row, context) => {
    for (const fill of fillers) fill(row, context);
  };
}

function compileTerm(scope: RecordScope, path: Path): RecordType["term"] {
  if (!scope.rules.term) return undefined;
  const { elements = [], read = elements[0] ?? '""', guess } = scope.rules.term;
  const reader = (source: string, key: string): ((row: Row) => string) => {
    const run = rowRunner<string>(scope.expression(source, [...path, "term", key], "stored", "string"), scope.code);
    return (row) => run(row, NO_CONTEXT) ?? "";
  };
  return { elements, read: reader(read, "read"), guess: guess ? reader(guess, "guess") : undefined };
}

function compileLeaveOut(scope: RecordScope, path: Path): RecordType["leaveOut"] {
  if (!scope.rules.leaveOut) return undefined;
  const { id, element, rule, fix, when } = scope.rules.leaveOut;
  if (!id || !element || !rule || !fix || !when) throw new RuleError("It needs id, element, rule, fix and when.", path);
  scope.requireElements([element], path);
  const run = rowRunner<boolean>(scope.test(when, [...path, "when"])!, id);
  return { id, element, rule, fix, when: (row) => run(row, NO_CONTEXT) === true };
}

function checkOutline(scope: RecordScope, path: Path): void {
  const { code, rules } = scope;
  if (!rules.name) throw new RuleError(`There is no record type ${code}. A new one needs a name.`);
  if (!rules.format) throw new RuleError(`${code} needs \`about\` or \`format\`.`);
  if (rules.format === "fixed" && !rules.length) throw new RuleError(`${code} needs a length.`);
  if (rules.format === "fixed" && !/^[A-Z]{2}$/.test(code))
    throw new RuleError("The code of a fixed-width record type is two capital letters.");
  for (const key of ["key", "person", "requiredColumns", "collegeElement"] as const)
    scope.requireElements([rules[key] ?? []].flat(2), [...path, key]);
  scope.requireElements(rules.term?.elements ?? [], [...path, "term"]);
  scope.requireRecords([rules.after ?? [], rules.file ?? [], rules.history?.record ?? []].flat(), path);
}

const LOGIC_KEYS = ["label", "leaveOut", "links", "after", "observe", "derivations", "edits", "explain"] as const;
const LOGIC = Symbol("logic");

type Logic = Pick<RecordType, (typeof LOGIC_KEYS)[number]>;

/** Most of the work is in the expressions, and a check needs only those of the record types that were sent. */
const DEFERRED = Object.fromEntries(
  LOGIC_KEYS.map((key) => {
    function get(this: { [LOGIC](): Logic }): unknown {
      return this[LOGIC]()[key];
    }
    return [key, { get, enumerable: true }];
  }),
);

function compileLogic(scope: RecordScope, path: Path): Logic {
  const { code, rules, compilation } = scope;
  checkLinks(scope, path);
  const { edits, requirements } = compileEdits(scope, path);
  const derivations = Object.entries(rules.derivations ?? {}).flatMap(([id, derivation]) => {
    const at = [...path, "derivations", id];
    return compilation.problems.attempt(at, () => compileDerivation(scope, id, derivation, at)) ?? [];
  });
  const label = rules.label ? scope.wording(rules.label, [...path, "label"], code) : () => rules.name!;
  const explanation = rules.explain && scope.expression(rules.explain, [...path, "explain"], "stored", "list");
  const explain = explanation ? rowRunner<Explanation[]>(explanation, code) : undefined;
  const leaveOut = compileLeaveOut(scope, [...path, "leaveOut"]);
  const observe = compileObserver(scope, path);
  const after = [...new Set([...(rules.after ?? []), ...scope.after])];
  return {
    label,
    leaveOut,
    observe,
    edits,
    derivations: derivations.length > 0 ? derivations : undefined,
    explain: explain && ((row, context) => explain(row, context) ?? []),
    after: after.length > 0 ? after : undefined,
    links: compileLinks(scope, requirements),
  };
}

export function compileRecord(compilation: Compilation, code: string, rules: RecordRules): RecordType {
  const path = ["records", code];
  const scope = new RecordScope(compilation, code, rules);
  checkOutline(scope, path);
  const { key = [], history, format } = rules;
  const layout: Omit<RecordType, keyof Logic> = {
    code,
    name: rules.name!,
    description: rules.description ?? "",
    format: format!,
    aliases: rules.aliases,
    reference: rules.reference,
    file: rules.file,
    office: rules.office ?? "admissions",
    elements: compileElements(scope, path),
    length: format === "fixed" ? rules.length! : 0,
    key,
    requiredColumns: format === "table" ? (rules.requiredColumns ?? key).map((group) => [group].flat()) : undefined,
    collegeElement: rules.collegeElement,
    districtWide: rules.districtWide,
    lists: rules.lists,
    term: compileTerm(scope, path),
    person: rules.person,
    history: history && { ...history, record: history.record ?? code },
    complete: rules.complete,
    coverage: rules.coverage ?? USUAL_COVERAGE,
  };
  const logic = compilation.defer(() => compileLogic(scope, path));
  return Object.defineProperties(layout, { ...DEFERRED, [LOGIC]: { value: logic } }) as RecordType;
}
