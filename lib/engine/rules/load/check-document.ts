/** The checks that a rule set gets once, before it is shipped or published. */
import type { Compilation } from "../compile/compilation";
import { checkPattern } from "../expression/pattern";
import { typeChecker } from "../expression/type-check";
import type { Path } from "../problem";
import type { ElementRules, RecordRules } from "../schema";

const BUILT_IN_NAMES = ["term", "college", "ageDate", "earlier", "value"];

function checkElement({ problems }: Compilation, record: RecordRules, rules: ElementRules, path: Path): void {
  for (const { pattern, usual, number = {} } of [rules, ...(rules.changes ?? [])]) {
    if (pattern !== undefined) problems.attempt([...path, "pattern"], () => checkPattern(pattern, true));
    if (usual?.pattern !== undefined) problems.attempt([...path, "usual"], () => checkPattern(usual.pattern!, true));
    if (usual && !usual.pattern && !usual.valid) problems.add([...path, "usual"], "It needs `pattern` or `valid`.");
    if ((number.min ?? 0) > (number.max ?? Infinity)) problems.add([...path, "number"], "min is more than max.");
    if (record.format === "fixed" && (number.min ?? 0) < 0)
      problems.add([...path, "number"], "A fixed-width number has no sign, so min cannot be below 0.");
  }
  if ([rules.date, rules.number, rules.bit].filter(Boolean).length > 1)
    problems.add(path, "An element is only one of `date`, `number` and `bit`.");
  if (rules.date && rules.width !== rules.date.length)
    problems.add([...path, "width"], `A date written ${rules.date} takes ${rules.date.length} columns.`);
  for (const code of Object.keys(rules.codes ?? {})) {
    if (rules.width && code.length > rules.width)
      problems.add(
        [...path, "codes", code],
        `The code ${code} is longer than the element, whose width is ${rules.width}.`,
      );
  }
}

function checkDefinitions({ document, expander, problems }: Compilation): void {
  const elements = new Set(Object.values(document.records).flatMap(({ elements = {} }) => Object.keys(elements)));
  for (const [head, body] of Object.entries(document.define ?? {})) {
    const [name] = head.split("(");
    if (elements.has(name) || expander.functions.has(name) || BUILT_IN_NAMES.includes(name))
      problems.add(["define", head], `${name} is already the name of an element or a function.`);
    if (typeof body === "string") problems.attempt(["define", head], () => expander.parse(body));
  }
}

export function checkDocument(compilation: Compilation): void {
  const { document, expander, expressions, problems } = compilation;
  const checkTypes = typeChecker(expander.functions);
  for (const { tree, types, path } of expressions) problems.attempt(path, () => checkTypes(tree, types));
  checkDefinitions(compilation);
  const collections = Object.entries(document.collections ?? {});
  for (const [id, { terms }] of collections)
    if (terms) problems.attempt(["collections", id, "terms"], () => checkPattern(terms, true));

  for (const [code, record] of Object.entries(document.records)) {
    const path = ["records", code];
    if (record.name && !record.reference && !collections.some(([, { records }]) => records?.includes(code)))
      problems.add(path, `${code} needs a \`collection\`: one of ${collections.map(([id]) => id).join(", ")}.`);
    for (const [id, rules] of Object.entries(record.elements ?? {}))
      checkElement(compilation, record, rules, [...path, "elements", id]);
    for (const [id, { added, share, rule, examples }] of Object.entries(record.edits ?? {})) {
      if (added && rule && !share && !(examples?.passes?.length && examples.fails?.length))
        problems.add([...path, "edits", id, "examples"], `${id} needs an example that passes and one that fails.`);
    }
  }
}
