/** What an operator's set may not do: move or retype an element, weaken its protection, or give its value away. */
import type { Compilation, Expression } from "../compile/compilation";
import { print, type Tree, walk } from "../expression/tree";
import type { Path, Problems } from "../problem";
import type { ElementRules, RecordRules, RuleDocument } from "../schema";

const isDeepEqual = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

const STRENGTH = ["none", "confidential", "sensitive", "identifier"];
/** Stored records are read back, linked and masked by these. */
const FIXED_KEYS = [
  "format",
  "key",
  "person",
  "collegeElement",
  "term",
  "reference",
  "file",
  "districtWide",
  "lists",
] as const;
const TEXT_TESTS = [".startsWith", ".endsWith", ".contains"];

const strengthOf = ({ protection = "none" }: ElementRules): number => STRENGTH.indexOf(protection);
const holdsConfidential = ({ elements = {} }: RecordRules): boolean =>
  Object.values(elements).some(({ protection }) => protection === "confidential");

function typeOf({ date, bit, number, unused, normalize, changes = [] }: ElementRules): unknown {
  const decimals = [number, ...changes.map((change) => change.number)].flatMap((one) =>
    one ? [one.decimals ?? -1] : [],
  );
  const own = number && (number.decimals ?? 0);
  return [
    date,
    Boolean(bit),
    own,
    decimals.some((one) => !number || (one >= 0 && one !== own)),
    Boolean(unused),
    normalize,
  ];
}

function guardElement(
  problems: Problems,
  path: Path,
  isFixed: boolean,
  before: ElementRules,
  after: ElementRules,
): void {
  const id = path.at(-1);
  const refuse = (key: string, reason: string): void => problems.add([...path, key], `${id} ${reason}`);
  const isWidened = !isFixed && before.width && (after.width === 0 || after.width! > before.width);
  if (before.start !== after.start || (before.width !== after.width && !isWidened)) {
    const key = before.start === after.start ? "width" : "start";
    refuse(
      key,
      "cannot be moved or resized, since stored records are read by its columns. Retire it, and add another.",
    );
  }
  if (!isDeepEqual(typeOf(before), typeOf(after))) {
    const keys = ["date", "bit", "unused", "normalize"] as const;
    refuse(
      keys.find((key) => before[key] !== after[key]) ?? "number",
      "cannot be retyped. Retire it, and add another.",
    );
  }
  if (strengthOf(after) < strengthOf(before))
    refuse("protection", `cannot have weaker protection than ${before.protection}.`);
  // Identifiers are masked before they are stored, so stored keys and links would no longer match.
  else if (after.protection === "identifier" && before.protection !== "identifier")
    refuse("protection", "cannot become an identifier. Make it sensitive.");
  if (before.freeText && !after.freeText)
    refuse("freeText", "is free text, which is searched for identifiers. To stop that is weaker protection.");
  if (before.protection !== "identifier") return;
  const newCode = Object.keys(after.codes ?? {}).find((code) => before.codes?.[code] === undefined);
  if (newCode && /\d/.test(newCode) && !/^(.)\1*$/.test(newCode))
    refuse("codes", "is an identifier, and its codes are shown in full. To add this one is weaker protection.");
}

function guardRecord(problems: Problems, base: RuleDocument, code: string, record: RecordRules): void {
  const path = ["records", code];
  const before = base.records[code];
  for (const key of before ? FIXED_KEYS : []) {
    if (!isDeepEqual(before[key], record[key]))
      problems.add([...path, key], `The ${key} of ${code} cannot change, since stored records are read by it.`);
  }
  if ((record.length ?? 0) < (before?.length ?? 0)) problems.add([...path, "length"], `${code} cannot become shorter.`);

  for (const [id, after] of Object.entries(record.elements ?? {})) {
    const at = [...path, "elements", id];
    const old = before?.elements?.[id];
    if (old) {
      guardElement(problems, at, record.format === "fixed", old, after);
      continue;
    }
    const headings = headingsOf(id, after);
    const namesakes = Object.values(base.records)
      .flatMap(({ elements = {} }) => Object.entries(elements))
      .flatMap(([other, rules]) => (headings.includes(headingsOf(other, {})[0]) ? rules : []));
    const weakest = namesakes.toSorted((a, b) => strengthOf(a) - strengthOf(b))[0];
    if (weakest && strengthOf(after) < strengthOf(weakest))
      problems.add(
        [...at, "protection"],
        `${id} is ${weakest.protection} elsewhere, so it cannot have weaker protection here.`,
      );
    else if (weakest?.protection === "identifier")
      guardElement(problems, at, true, { ...after, codes: weakest.codes }, after);
  }
  // The heading is stored and quoted as it stands.
  for (const id of [record.collegeElement ?? [], record.lists ?? [], record.term?.elements ?? []].flat()) {
    if (strengthOf(record.elements?.[id] ?? {}) > 1)
      problems.add(path, `${id} is protected, so it cannot give the college, the term or a file.`);
  }
  const clearPerson = before
    ? undefined
    : record.person?.find((id) => record.elements?.[id]?.protection !== "identifier");
  if (clearPerson && !Object.values(base.records).some(({ person }) => person?.includes(clearPerson)))
    problems.add([...path, "person"], `${clearPerson} names a person, so it needs \`protection: identifier\`.`);
}

const headingsOf = (id: string, { aliases = [] }: { aliases?: string[] }): string[] =>
  [id, ...aliases].map((name) => name.toLowerCase().replace(/[^a-z0-9]/g, ""));

/** A name that another goes by could draw a protected column, or its whole table, into one that is not protected. */
function guardNames(
  problems: Problems,
  path: Path,
  before: Record<string, { aliases?: string[] }> = {},
  after: Record<string, { aliases?: string[] }> = {},
): void {
  const owners = new Map(Object.entries(before).flatMap(([id, one]) => headingsOf(id, one).map((name) => [name, id])));
  for (const [id, one] of Object.entries(after)) {
    const had = before[id] ? headingsOf(id, before[id]) : [];
    const taken = headingsOf(id, one).find((name) => !had.includes(name) && owners.has(name));
    if (taken) problems.add([...path, id, "aliases"], `${id} cannot go by a name of ${owners.get(taken)}.`);
  }
}

/** Whether a use of an identifier tells nothing of its digits, so that many edits together cannot spell it out. */
function keepsDigits(use: Tree | undefined): boolean {
  const holdsNoDigit = (text: string): boolean => !/\d|\\[xuc]/.test(text.replace(/\[0-9A?-?Z?\]|\{[\d,]+\}/g, ""));
  const other = use?.args[1];
  if (use?.op === "matches") return holdsNoDigit(use.pattern);
  if (use?.op === "call" && TEXT_TESTS.includes(use.name))
    return other?.op === "constant" && !/\d/.test(String(other.value));
  if (use?.op === "call") return ["size", ".size", "isNumber"].includes(use.name);
  // One whole value is one guess, but a list or a loop would be thousands.
  if (use?.op === "==" || use?.op === "!=")
    return use.args.every(({ op }) => ["constant", "element", "field"].includes(op));
  return use?.op === "inSet";
}

function findLeak({ path, role, tree }: Expression, { records }: RuleDocument, known: Set<string>): string | undefined {
  const record = records[path[1]];
  const derived = role === "derivation" ? record.derivations![path[3]] : undefined;
  const target = derived && record.elements![derived.element ?? path[3]];
  for (const [part, parent] of walk(tree)) {
    if (part.op === "call" && part.declared && "ofRecord" in part.declared && part.declared.ofRecord) {
      if (!known.has(signatureOf({ path, tree: part })))
        return `${part.name}() can read protected values, so only the shipped rules may call it.`;
    }
    if (!part.element || (part.op === "variable" && path.at(-1) !== "normalize")) continue;
    const { id, rules } = part.element;
    const strength = strengthOf(rules);
    if (rules.protection === "confidential" && !holdsConfidential(record))
      return `${id} is confidential, and the findings of ${path[1]} are not withheld as confidential ones are.`;
    // Wording is given masked values.
    if (role === "wording" || strength === 0) continue;
    if (rules.protection === "identifier" && !keepsDigits(parent) && !(parent === undefined && path[2] === "sets"))
      return `${id} is a protected identifier. A rule may compare it whole, or test its size or form, but not pick out its digits.`;
    if (role === "stored" && strength > 1) return `${id} is protected, and this value is stored as it stands.`;
    if (
      target &&
      rules.protection !== "identifier" &&
      (strengthOf(target) < strength || target.protection === "identifier")
    )
      return `${id} is ${rules.protection}, so it cannot go into a column with weaker protection.`;
  }
  return undefined;
}

function signatureOf({ path, tree }: Pick<Expression, "path" | "tree">): string {
  return `${path.join(".")} ${print(tree, (name) => name)}`;
}

export function guardChanges(base: Compilation, { document, expressions, problems }: Compilation): void {
  guardNames(problems, ["records"], base.document.records, document.records);
  for (const [code, record] of Object.entries(document.records)) {
    guardRecord(problems, base.document, code, record);
    guardNames(problems, ["records", code, "elements"], base.document.records[code]?.elements, record.elements);
    for (const [key, { element = key }] of Object.entries(record.derivations ?? {})) {
      const before = base.document.records[code]?.derivations?.[key];
      if (before && (before.element ?? key) !== element)
        problems.add(["records", code, "derivations", key, "element"], "A derivation cannot move to another column.");
    }
  }
  const known = new Set(
    base.expressions.flatMap(({ path, tree }) =>
      [...walk(tree)].flatMap(([part, parent]) =>
        !parent || part.op === "call" ? signatureOf({ path, tree: part }) : [],
      ),
    ),
  );
  // A changed definition changes the shipped expressions that use it, so they are compared as they are filled in.
  for (const expression of expressions.filter((one) => !known.has(signatureOf(one)))) {
    const leak = findLeak(expression, document, known);
    if (leak) problems.add(expression.path, leak);
  }
}
