import { constant, node, type Scope } from "../expression/expand";
import { splitTemplate } from "../expression/template";
import { type ElementReference, type Rows, type Tree, walk } from "../expression/tree";
import { wordingRunner } from "../expression/wording";
import type { Context, Row } from "../model";
import { type Path, RuleError } from "../problem";
import type { LinkRules, RecordRules } from "../schema";
import type { Compilation, Role } from "./compilation";

/** What an edit or a derivation depends on. */
export interface Reads {
  elements: string[];
  /** Links whose records it looks through. */
  uses: string[];
  sets: string[];
  needsHistory: boolean;
  /** It reads something beyond its own record. */
  isReferential: boolean;
}

export function referenceTo(record: string, rules: RecordRules, id: string): ElementReference | undefined {
  const element = rules.elements && Object.hasOwn(rules.elements, id) ? rules.elements[id] : undefined;
  const decimals = rules.format === "fixed" ? (element?.number?.decimals ?? 0) : 0;
  return element && { id, record, rules: element, scale: 10 ** decimals };
}

/** The names that one record type's expressions may use. It notes what each link must bring for them. */
export class RecordScope implements Scope {
  readonly hasRecord = true;
  readonly where: string;
  readonly links: Map<string, LinkRules & { brings: string[] }>;
  /** Record types that fill the sets which this one reads. */
  readonly after = new Set<string>();

  constructor(
    readonly compilation: Compilation,
    readonly code: string,
    readonly rules: RecordRules,
  ) {
    this.where = `in ${code}, in the records that it links to, or under define`;
    const links = Object.entries(rules.links ?? {});
    this.links = new Map(links.map(([name, link]) => [name, { ...link, brings: [...(link.brings ?? [])] }]));
  }

  has(id: string): boolean {
    return Object.hasOwn(this.rules.elements ?? {}, id);
  }

  isSet(name: string): boolean {
    return this.compilation.sets.has(name);
  }

  find(name: string): Tree | undefined {
    if (name === "term" || name === "college" || name === "ageDate") return node({ op: "variable", name }, "string");
    const link = this.links.get(name);
    const history = name === "earlier" ? this.rules.history?.record : undefined;
    const rows = link ? { record: link.to!, link: name } : history && { record: history };
    if (rows && !this.has(name)) return node({ op: "rows" }, "list<row>", [], { rows });
    // CEL would read a hyphen in an id as a minus.
    const element = this.element(name) ?? this.element(name.replaceAll("_", "-"));
    return element && node({ op: "element" }, "string", [], { element });
  }

  field({ record, link }: Rows, id: string): ElementReference | undefined {
    const element = referenceTo(record, this.compilation.document.records[record] ?? {}, id);
    const brings = link ? this.links.get(link)!.brings : undefined;
    if (element && brings && !brings.includes(id)) brings.push(id);
    return element && { ...element, link };
  }

  /** The record's own element, or else that of the one record which it links to. */
  element(id: string): ElementReference | undefined {
    const own = referenceTo(this.code, this.rules, id);
    if (own) return own;
    for (const [link, { to, many }] of this.links) {
      const element = many ? undefined : this.field({ record: to!, link }, id);
      if (element) return element;
    }
    return this.linkByKey(id);
  }

  /** A record that holds another's whole key can read it with no link declared. */
  private linkByKey(id: string): ElementReference | undefined {
    const { records, collections = {} } = this.compilation.document;
    const record = id.slice(0, 2);
    const other = Object.hasOwn(records, record) ? records[record] : undefined;
    const areSentTogether = (): boolean =>
      Object.values(collections).some(({ records }) => records?.includes(record) && records.includes(this.code));
    if (!other?.key?.length || !referenceTo(record, other, id)) return undefined;
    if (!other.key.every((part) => this.has(part)) || !areSentTogether()) return undefined;
    this.links.set(record, { to: record, on: other.key, brings: [] });
    return this.field({ record, link: record }, id);
  }

  expression(source: string, path: Path, role: Role, ...types: string[]): Tree {
    const { expander, problems, expressions } = this.compilation;
    const tree = problems.attempt(path, () => expander.expand(source, this));
    if (tree) expressions.push({ path, role, tree, types });
    return tree ?? constant(undefined, "dyn");
  }

  test(source: string | undefined, path: Path, role: Role = "test"): Tree | undefined {
    return source === undefined ? undefined : this.expression(source, path, role, "bool");
  }

  wording(template: string, path: Path, rule: string): (row: Row, context?: Context) => string {
    const pieces = this.compilation.problems.attempt(path, () => splitTemplate(template)) ?? [];
    const parts = pieces.map((piece, at) =>
      at % 2 === 0 ? piece : this.expression(piece, path, "wording", "string", "int", "double", "bool"),
    );
    // A message would otherwise end "... is ."
    return wordingRunner(parts, rule, path.at(-1) === "message");
  }

  readsOf(...trees: (Tree | undefined)[]): Reads {
    const [elements, uses, sets] = [new Set<string>(), new Set<string>(), new Set<string>()];
    let needsHistory = false;
    let counts = false;
    for (const [tree] of trees.flatMap((whole) => (whole ? [...walk(whole)] : []))) {
      if (tree.op === "element") elements.add(tree.element!.id);
      else if (tree.op === "field" && tree.element?.link && this.has(tree.name)) elements.add(tree.name);
      else if (tree.op === "inSet") sets.add(tree.name);
      else if (tree.op === "rows" && tree.rows!.link) uses.add(tree.rows!.link);
      else if (tree.op === "rows") needsHistory = true;
      else if (tree.op === "call" && tree.declared && "of" in tree.declared) counts ||= tree.name === "count";
      else if (tree.op === "call" && tree.declared && "ofRecord" in tree.declared && tree.declared.ofRecord) {
        for (const id of tree.declared.reads ?? []) if (this.has(id)) elements.add(id);
        for (const link of tree.declared.uses ?? []) if (this.links.has(link)) uses.add(link);
        needsHistory ||= Boolean(tree.declared.needsHistory);
      }
    }
    for (const name of sets) this.after.add(this.compilation.sets.get(name)!);
    const isLinked = [...elements].some((id) => !this.has(id));
    const isReferential = isLinked || uses.size + sets.size > 0 || needsHistory || counts;
    return { elements: [...elements], uses: [...uses], sets: [...sets], needsHistory, isReferential };
  }

  requireElements(ids: readonly string[], path: Path, mayBeLinked = false): void {
    const unknown = ids.find((id) => !(mayBeLinked ? this.element(id) : this.has(id)));
    if (unknown !== undefined) throw new RuleError(`${this.code} has no element ${unknown}.`, path);
  }

  requireLinks(names: readonly string[], path: Path): void {
    const unknown = names.find((name) => !this.links.has(name));
    if (unknown !== undefined) throw new RuleError(`${this.code} has no link named ${unknown}.`, path);
  }

  requireRecords(codes: readonly string[], path: Path): void {
    const unknown = codes.find((code) => !Object.hasOwn(this.compilation.document.records, code));
    if (unknown !== undefined) throw new RuleError(`There is no record type ${unknown}.`, path);
  }
}
