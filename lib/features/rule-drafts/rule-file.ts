import { isDeepStrictEqual } from "node:util";
import {
  type Document,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  Pair,
  parseDocument,
  Scalar,
  YAMLMap,
  YAMLSeq,
} from "yaml";
import { Refusal } from "@/lib/access";

export type Path = readonly string[];

/** A change as a person thinks of it: one code, element, edit or setting. */
export interface Entry {
  path: Path;
  firstLine: number;
  lastLine: number;
}

/** The keys under which a file lists things by their ids. */
const LISTS = ["records", "elements", "codes", "edits", "derivations", "links", "collections", "define"];

export function emptyRuleFile(state: string, name: string): string {
  const file = new RuleFileEditor("");
  file.set(["name"], name);
  file.set(["extends"], state.toLowerCase());
  return file.toString();
}

export function valueAt(value: unknown, path: Path): unknown {
  return path.reduce(
    (within, key) =>
      within && typeof within === "object" && Object.hasOwn(within, key) ? Reflect.get(within, key) : undefined,
    value,
  );
}

function nodeOf(value: unknown): Scalar | YAMLMap | YAMLSeq {
  if (Array.isArray(value)) {
    const list = new YAMLSeq();
    list.items = value.map((item) => Object.assign(nodeOf(item), { flow: true }));
    return list;
  }
  if (value && typeof value === "object") {
    const map = new YAMLMap();
    for (const [key, each] of Object.entries(value))
      if (each !== undefined) map.items.push(new Pair(nodeOf(key), nodeOf(each)));
    return map;
  }
  const scalar = new Scalar(String(value));
  // Termgate reads every value as text, but an editor would take these for numbers or flags.
  if (typeof value === "string" && /^([-+.\d].*|true|false|null|~|)$/i.test(value)) scalar.type = "QUOTE_DOUBLE";
  return scalar;
}

/** Changes an admin's rule file and keeps its comments and order. Give it only a file that has been read within limits. */
export class RuleFileEditor {
  private readonly lines = new LineCounter();
  private readonly document: Document;

  constructor(source: string) {
    this.document = parseDocument(source, { schema: "failsafe", lineCounter: this.lines });
    this.document.contents ??= new YAMLMap();
  }

  get(path: Path): unknown {
    return valueAt(this.document.toJS({ maxAliasCount: -1 }), path);
  }

  set(path: Path, value: unknown): void {
    const map = this.mapAt(path.slice(0, -1));
    const pair = map.items.find(({ key }) => isScalar(key) && key.value === path.at(-1));
    const node = isNode(value) ? value : nodeOf(value);
    if (pair) pair.value = node;
    else map.items.push(new Pair(nodeOf(path.at(-1)), node));
  }

  append(path: Path, value: unknown): void {
    const list = this.document.getIn(path);
    if (isSeq(list)) list.add(nodeOf(value));
    else this.set(path, [value]);
  }

  /** Also removes the mappings that this leaves empty. */
  remove(path: Path): void {
    if (this.get(path) === undefined) return;
    const parent = this.mapAt(path.slice(0, -1));
    parent.delete(path.at(-1));
    if (parent.items.length === 0 && path.length > 1) this.remove(path.slice(0, -1));
  }

  differsFrom(other: RuleFileEditor, path: Path): boolean {
    return !isDeepStrictEqual(this.get(path), other.get(path));
  }

  copyFrom(other: RuleFileEditor, path: Path): void {
    const value = other.get(path);
    if (value === undefined) this.remove(path);
    else this.set(path, value);
  }

  /** Outer entries come before those within them. */
  *entries(node: unknown = this.document.contents, path: Path = []): Iterable<Entry> {
    if (!isMap(node)) return;
    const isList = path.length % 2 === 1;
    for (const { key, value } of node.items) {
      if (!isScalar(key) || !isNode(value) || !(isList || LISTS.includes(String(key.value)))) continue;
      const within = [...path, String(key.value)];
      const lineAt = (offset: number): number => this.lines.linePos(offset).line;
      if (isList) yield { path: within, firstLine: lineAt(key.range![0]), lastLine: lineAt(value.range![1] - 1) };
      yield* this.entries(value, within);
    }
  }

  toString(): string {
    try {
      return this.document.toString({ lineWidth: 120 });
    } catch {
      throw reusedPart();
    }
  }

  private mapAt(path: Path): YAMLMap {
    if (path.length > 0 && this.get(path) === undefined) this.set(path, {});
    const map = path.length > 0 ? this.document.getIn(path) : this.document.contents;
    if (!isMap(map) || map.anchor) throw reusedPart();
    return map;
  }
}

function reusedPart(): Refusal {
  return new Refusal("conflict", "The draft's file reuses this part with a YAML anchor, so change it in the file.");
}
