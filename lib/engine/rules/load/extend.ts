/** Applies an operator's differences to a shipped set. */
import type { InForce } from "../model";
import { type Path, type Problems, RuleError } from "../problem";
import type { CodeRules, EditRules, ElementRules, RecordRules, RuleDocument, RuleFile } from "../schema";
import { mapValues, merge } from "./merge";
import { resolveElement, resolveRecord, withShapes } from "./resolve";

/** The keys that can differ from term to term. The first of each pair decide a finding, and the second word it. */
const CHANGING = {
  edit: [
    ["severity", "when", "require", "share"],
    ["rule", "message", "fix", "source", "note"],
  ],
  element: [
    ["required", "unlisted", "pattern", "number", "valid", "usual"],
    ["expected", "fix"],
  ],
  code: [["warning"], ["label"]],
};

type Changing = InForce & { changes?: object[] };

/** With a term, what a file says of something that exists is a change for those terms, and the others stay as before. */
function change<Rules extends Changing>(base: Rules, given: Rules, [deciding, wording]: string[][]): Rules {
  const { from, until, changes = [], ...keys } = given;
  const entries = Object.entries(keys);
  const changed = entries.filter(([key]) => deciding.includes(key) || wording.includes(key));
  const decides = changed.some(([key]) => deciding.includes(key));
  const isChange = from ? changed.length > 0 || Boolean(base.until) : Boolean(until) && decides;
  const lasting = isChange ? Object.fromEntries(entries.filter((entry) => !changed.includes(entry))) : given;
  const dated = isChange ? [{ ...periodOf(given), ...Object.fromEntries(changed) }] : [];
  const all = [...(base.changes ?? []), ...dated, ...changes];
  return { ...merge(base, lasting), ...(all.length > 0 && { changes: all }) };
}

function periodOf({ from, until }: InForce): InForce {
  return { ...(from && { from }), ...(until && { until }) };
}

function changeCodes(base: ElementRules, given: ElementRules): ElementRules["codes"] {
  const inFull = (code: string | CodeRules): CodeRules => (typeof code === "string" ? { label: code } : code);
  const changed = mapValues(given.codes, (entry, code) => {
    const rules = inFull(entry);
    const dated = given.from && !rules.from && !rules.until ? { ...periodOf(given), ...rules } : rules;
    const before = base.codes?.[code];
    return before === undefined ? dated : change(inFull(before), dated, CHANGING.code);
  });
  return { ...base.codes, ...changed };
}

function changeElement(base: ElementRules, { codes, ...given }: ElementRules): ElementRules {
  if (!codes) return change(base, given, CHANGING.element);
  // The terms date the codes, and not the element, unless something else changes with them.
  const { from, until, ...rest } = given;
  const isDated = !from || CHANGING.element.flat().some((key) => key in rest);
  // An element that took any value still does, unless the file says otherwise.
  const before: ElementRules = base.codes ? base : { unlisted: "allowed", ...base };
  const changed = change(before, isDated ? given : rest, CHANGING.element);
  return { ...changed, codes: changeCodes(base, { codes, from, until }) };
}

function changeRecord(document: RuleDocument, code: string, given: RecordRules, problems: Problems): RecordRules {
  const base = document.records[code];
  const path = ["records", code];
  const { elements = {}, edits = {}, collection: _, ...outline } = given;
  if (outline.about) problems.add([...path, "about"], `${code} exists already, so what it is about cannot change.`);
  const names = { code, name: base.name ?? "" };
  const changed = { ...merge(base, outline), elements: { ...base.elements }, edits: { ...base.edits } };

  for (const [id, rules] of Object.entries(elements)) {
    const at: Path = [...path, "elements", id];
    const before = changed.elements[id];
    problems.attempt(at, () => {
      const element = before
        ? changeElement(before, withShapes<ElementRules>(document.shapes, rules, names, at))
        : resolveElement(document, [code, base], id, { ...rules, added: true });
      if (base.format === "fixed" && !element.start)
        throw new RuleError(`${code} has no element ${id}. A new one needs \`start\`, its first column.`);
      changed.elements[id] = element;
    });
  }
  for (const [id, unshaped] of Object.entries(edits)) {
    const at = [...path, "edits", id];
    const rules = problems.attempt(at, () => withShapes<EditRules>(document.editShapes, unshaped, names, at));
    const before = changed.edits[id];
    if (rules) changed.edits[id] = before ? change(before, rules, CHANGING.edit) : { ...rules, added: true };
  }
  return changed;
}

function addRecord(document: RuleDocument, code: string, given: RecordRules, problems: Problems): RecordRules {
  const elements = mapValues(given.elements, (rules): ElementRules => ({ ...rules, added: true }));
  const edits = mapValues(given.edits, (rules): EditRules => ({ ...rules, added: true }));
  return { ...resolveRecord(document, code, { ...given, elements, edits }, problems), added: true };
}

export function extend(base: RuleDocument, file: RuleFile, problems: Problems): RuleDocument {
  const { records = {}, include, state, ...rest } = file;
  if (include) problems.add(["include"], "A set that extends another is one file, so it cannot include others.");
  if (state && state !== base.state) problems.add(["state"], `The set that it extends is for ${base.state}.`);
  if (!file.name) problems.add([], "A rule file needs a `name`.");
  for (const key of ["shapes", "editShapes", "templates"] as const) {
    for (const name of Object.keys(file[key] ?? {}).filter((name) => base[key]?.[name]))
      problems.add([key, name], `${name} is shipped, and cannot change. Change the records that use it.`);
  }
  const collections = Object.keys(base.collections ?? {});
  const refuseCollection = (path: Path, id: string): void =>
    problems.add(path, `There is no collection ${id}. There are: ${collections.join(", ")}.`);
  for (const id of Object.keys(file.collections ?? {}))
    if (!collections.includes(id)) refuseCollection(["collections", id], id);

  const document = merge(structuredClone(base), rest);
  for (const [code, given] of Object.entries(records)) {
    const path = ["records", code];
    const resolve = base.records[code] ? changeRecord : addRecord;
    const record = problems.attempt(path, () => resolve(document, code, given, problems));
    if (!record) continue;
    document.records[code] = record;
    for (const id of [given.collection ?? []].flat()) {
      const listed = collections.includes(id) ? document.collections![id].records! : undefined;
      if (!listed) refuseCollection([...path, "collection"], id);
      else if (!listed.includes(code)) listed.push(code);
    }
  }
  return document;
}
