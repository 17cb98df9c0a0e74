/** Fills in templates and shapes, and places columns, so that a document says everything outright. */
import { type Path, type Problems, RuleError } from "../problem";
import type { EditRules, ElementRules, RecordRules, RuleDocument, RuleFile } from "../schema";
import { isMapping, mapValues, merge } from "./merge";

const MOST_SHAPES = 30;

type Names = Record<string, string>;
type Reusable = Pick<RuleFile, "shapes" | "editShapes" | "templates">;

/** Puts values for $names, in keys too. A name with no value is left as it is. */
function substitute<Value>(value: Value, names: Names): Value {
  const fill = (text: string): string =>
    text.replace(/\$([a-z]\w*)/g, (whole, name) => (Object.hasOwn(names, name) ? names[name].slice(0, 200) : whole));
  if (typeof value === "string") return fill(value) as Value;
  if (Array.isArray(value)) return value.map((item) => substitute(item, names)) as Value;
  if (!isMapping(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [fill(key), substitute(item, names)])) as Value;
}

/** The shapes or templates that something starts from, each after those that it starts from itself. */
function ancestors<Rules extends object>(
  all: Record<string, Rules> = {},
  key: "like" | "about",
  rules: Rules,
  path: Path,
  seen = { count: 0 },
): Rules[] {
  return [(rules as Record<string, string | string[] | undefined>)[key] ?? []].flat().flatMap((name) => {
    if (!Object.hasOwn(all, name))
      throw new RuleError(`\`${key}\` cannot be ${name}. There are: ${Object.keys(all).join(", ")}.`, [...path, key]);
    if (++seen.count > MOST_SHAPES)
      throw new RuleError(`${name} starts from itself, or from too many.`, [...path, key]);
    return [...ancestors(all, key, all[name], path, seen), all[name]];
  });
}

export function withShapes<Rules extends ElementRules | EditRules>(
  shapes: Record<string, Rules> | undefined,
  rules: Rules,
  names: Names,
  path: Path,
): Rules {
  const { like: _, with: given, ...whole } = [...ancestors(shapes, "like", rules, path), rules].reduce(merge);
  return substitute(whole as Rules, { ...names, ...given });
}

function usualShape({ shapes = {} }: Reusable, id: string, rules: ElementRules, isTable: boolean): string | undefined {
  const ofKind = rules.date ? "newDate" : rules.number ? "newNumber" : rules.codes ? "newCodes" : "";
  return [id, isTable && rules.added ? ofKind : ""].find((name) => Object.hasOwn(shapes, name));
}

function impliedWidth({ date, positions, codes, number, pattern }: ElementRules): number {
  const isOnlyCodes = codes && !pattern && !(number?.max ?? number?.min);
  return (
    date?.length ??
    positions?.length ??
    Math.max(0, ...Object.keys(isOnlyCodes ? codes : {}).map((code) => code.length))
  );
}

export function resolveElement(
  reusable: Reusable,
  [code, record]: [string, RecordRules],
  id: string,
  given: ElementRules,
): ElementRules {
  const like = given.like ?? usualShape(reusable, id, given, record.format === "table");
  const names = { code, name: record.name ?? "", ...record.with };
  const rules = withShapes<ElementRules>(reusable.shapes, { ...given, like }, names, ["records", code, "elements", id]);
  return { ...rules, width: rules.width ?? impliedWidth(rules) };
}

export function resolveRecord(reusable: Reusable, code: string, given: RecordRules, problems: Problems): RecordRules {
  const path = ["records", code];
  const about = given.about ?? (given.format ? [] : "default");
  const names = { code, name: given.name ?? "", ...given.with };
  const templates = ancestors<RecordRules>(reusable.templates, "about", { about }, path);
  const { about: _, ...record } = [...substitute(templates, names), given].reduce((before, next) => {
    // An element that is named again takes its place among those that are named with it.
    const kept = Object.keys(before.elements ?? {}).filter((id) => !Object.hasOwn(next.elements ?? {}, id));
    const merged = merge(before, next);
    const ids = [...kept, ...Object.keys(next.elements ?? {})];
    return { ...merged, elements: Object.fromEntries(ids.map((id) => [id, merged.elements![id]])) };
  });

  let next = 1;
  const elements = mapValues(record.elements, (rules, id) => {
    const element = problems.attempt(path, () => resolveElement(reusable, [code, record], id, rules)) ?? rules;
    if (record.format !== "fixed") return element;
    const start = element.start ?? next;
    next = start + (element.width ?? 0);
    return { ...element, start };
  });
  const edits = mapValues(record.edits, (rules, id) => {
    const at = [...path, "edits", id];
    return problems.attempt(at, () => withShapes<EditRules>(reusable.editShapes, rules, names, at)) ?? rules;
  });
  return { ...record, elements, edits };
}

/** Makes one document of a shipped set's files. */
export function resolveFiles(files: readonly RuleFile[], problems: Problems): RuleDocument {
  const { include: _, ...whole } = files.reduce(merge);
  if (!whole.name || !whole.state) problems.add([], "A rule file needs `name`, and `extends: ca` or `extends: wa`.");
  const records = mapValues(
    whole.records,
    (rules, code) => problems.attempt(["records", code], () => resolveRecord(whole, code, rules, problems)) ?? rules,
  );
  return { ...whole, name: whole.name!, state: whole.state!, records };
}
