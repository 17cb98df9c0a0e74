import { node } from "../expression/expand";
import { guardsOf } from "../expression/guards";
import { rowRunner, rowTest } from "../expression/runner";
import type { Comparison, Derivation, Edit, Link, QualityEdit } from "../model";
import { type Path, RuleError } from "../problem";
import type { DerivationRules, EditRules } from "../schema";
import { checkPeriod } from "./periods";
import { type Reads, RecordScope } from "./record-scope";

const COMPARISONS = { over: "over", under: "under", atLeast: "at least", someButNotAll: "some but not all" } as const;
const USUAL_FIX = "Correct the record in your own system, and export again.";

type Facts = Pick<Edit, "id" | "severity" | "rule" | "fix" | "note" | "source" | "from" | "until">;
type Dependencies = Pick<Edit, "elements" | "uses" | "needs" | "needsHistory">;

function factsOf(
  id: string,
  { rule, severity = "error", fix = USUAL_FIX, note, source, from, until }: EditRules,
): Facts {
  return { id, severity, rule: rule!, fix, note, source, from, until };
}

/** The record type that fills a set, and those that it reads to do so. */
function recordsBehind({ compilation }: RecordScope, set: string): string[] {
  const code = compilation.sets.get(set)!;
  const scope = new RecordScope(compilation, code, compilation.document.records[code]);
  const { when = "true", value = '""' } = scope.rules.sets![set];
  for (const source of [when, value]) compilation.expander.expand(source, scope);
  const read = [...scope.links].filter(
    ([name, { brings }]) => brings.length > (scope.rules.links?.[name]?.brings?.length ?? 0),
  );
  return [code, ...read.map(([, { to }]) => to!)];
}

function dependenciesOf(scope: RecordScope, id: string, rules: EditRules, reads: Reads, path: Path): Dependencies {
  scope.requireElements(rules.elements ?? [], [...path, "elements"], true);
  scope.requireRecords(rules.needs ?? [], [...path, "needs"]);
  // The element that the id names comes first, since a finding is filed under it.
  const isNamed = (element: string): boolean => id.startsWith(`${element}-`) || id.includes(`-${element}-`);
  const inferred = [...reads.elements.filter(isNamed), ...reads.elements.filter((element) => !isNamed(element))];
  const needs = rules.needs ?? [...new Set(reads.sets.flatMap((set) => recordsBehind(scope, set)))];
  // A linked element that is read must be at hand, whether or not `elements` names it.
  const unnamed = rules.elements ? reads.elements.filter((element) => !rules.elements!.includes(element)) : [];
  const uses = [...new Set([...reads.uses, ...unnamed.flatMap((element) => scope.element(element)!.link ?? [])])];
  return {
    elements: rules.elements ?? inferred,
    uses: uses.length > 0 ? uses : undefined,
    needs: needs.length > 0 ? needs : undefined,
    needsHistory: reads.needsHistory || undefined,
  };
}

/** The same test for the same population, so that the engine asks it once for each record. */
export type Populations = Map<string, QualityEdit["among"]>;

function compileShare(scope: RecordScope, id: string, rules: EditRules, path: Path, populations: Populations): Edit {
  const share = rules.share!;
  const keys = (Object.keys(COMPARISONS) as (keyof typeof COMPARISONS)[]).filter(
    (key) => (share[key] ?? false) !== false,
  );
  if (keys.length !== 1) throw new RuleError("A share needs one limit: over, under or atLeast.", [...path, "share"]);
  if (share.where === undefined) throw new RuleError("A share needs `where`.", [...path, "share"]);
  if (rules.when) throw new RuleError("A share says which records it counts with `of`.", [...path, "when"]);
  const limit = keys[0] === "someButNotAll" ? 100 : share[keys[0]]!;
  const where = scope.test(share.where, [...path, "share", "where"])!;
  const of = scope.test(share.of, [...path, "share", "of"]);
  // The id by which a set picks the population is not among the elements compared.
  const population = of?.op === "inSet" ? { ...of, args: [] } : of;
  if (of && !populations.has(share.of!)) populations.set(share.of!, rowTest(id, of));
  return {
    ...factsOf(id, { ...rules, rule: rules.rule!.replaceAll("{limit}", String(limit)) }),
    ...dependenciesOf(scope, id, rules, scope.readsOf(where, population), path),
    kind: "quality",
    population: share.population ?? `${scope.code} records${of && share.of !== "true" ? ` with ${share.of}` : ""}`,
    trait: share.trait ?? `have ${share.where}`,
    among: of && populations.get(share.of!),
    counts: rowTest(id, where),
    failsWhen: COMPARISONS[keys[0]] as Comparison,
    limit,
  };
}

export function compileEdit(scope: RecordScope, id: string, rules: EditRules, path: Path, all: Populations): Edit {
  if (rules.share) return compileShare(scope, id, rules, path, all);
  const when = scope.test(rules.when, [...path, "when"]);
  const required = scope.test(rules.require, [...path, "require"])!;
  const reads = scope.readsOf(required, when);
  const dependencies = dependenciesOf(scope, id, rules, reads, path);
  const unmet = node({ op: "!_" }, "bool", [required]);
  // A failed field edit hides its element from every other edit, which an operator's would not be meant to do.
  const isField = dependencies.elements.length === 1 && !rules.added;
  if (rules.kind === "field" && dependencies.elements.length === 0)
    throw new RuleError("A field edit must read an element.", [...path, "kind"]);
  const message = rules.message && scope.wording(rules.message, [...path, "message"], id);
  return {
    ...factsOf(id, rules),
    ...dependencies,
    kind: rules.kind ?? (reads.isReferential ? "referential" : isField ? "field" : "integrity"),
    fails: rowTest(id, unmet, when),
    guards: () => guardsOf(when, unmet),
    whenAbsent: rules.whenAbsent,
    message: message || (() => rules.rule!),
  };
}

/** An edit with `exists`, which fails when its link finds no record. */
export function compileRequirement(scope: RecordScope, id: string, rules: EditRules, path: Path): Link["required"] {
  scope.requireLinks([rules.exists!, rules.after ?? []].flat(), [...path, "exists"]);
  const when = scope.test(rules.when, [...path, "when"]);
  const { orEarlier, partialTable, after, whenMostFail } = rules;
  const message = rules.message && scope.wording(rules.message, [...path, "message"], id);
  return {
    ...factsOf(id, rules),
    message: message || (() => rules.rule!),
    when: when && rowTest(id, when),
    orEarlier,
    partialTable,
    after,
    whenMostFail,
  };
}

export function compileDerivation(scope: RecordScope, key: string, rules: DerivationRules, path: Path): Derivation {
  const {
    element = key,
    rule,
    value,
    severity,
    converts,
    mayUse,
    incompleteWithout,
    from,
    until,
    note,
    source,
  } = rules;
  if (scope.rules.format === "fixed") throw new RuleError("Only a table's columns can be derived.");
  if (rule === undefined || value === undefined) throw new RuleError("A derivation needs `rule` and `value`.");
  scope.requireElements([element], path);
  scope.requireElements(rules.reads ?? [], [...path, "reads"], true);
  const optional = [...(mayUse ?? []), ...(incompleteWithout ?? [])];
  scope.requireLinks([...(rules.uses ?? []), ...optional], [...path, "uses"]);
  checkPeriod(scope.compilation.library.calendar, rules, path);

  const id = `${scope.code}-${element}-derived`;
  const when = scope.test(rules.when, [...path, "when"], "derivation");
  const computed = scope.expression(value, [...path, "value"], "derivation", "string");
  const reads = scope.readsOf(computed, when);
  const uses = rules.uses ?? reads.uses.filter((link) => !optional.includes(link));
  return {
    element,
    rule,
    note,
    source,
    from,
    until,
    severity,
    converts,
    reads: rules.reads ?? reads.elements.filter((read) => read !== element),
    uses: uses.length > 0 ? uses : undefined,
    mayUse,
    incompleteWithout,
    compute: rowRunner(computed, id, { when }),
    because: rules.because ? scope.wording(rules.because, [...path, "because"], id) : undefined,
  };
}
