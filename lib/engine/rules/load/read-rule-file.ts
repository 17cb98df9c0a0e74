/** Reads a rule file's YAML, and finds the line of anything in it. */
import {
  type Document,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  type Node,
  parseDocument,
  visit,
} from "yaml";
import type { z } from "zod";
import type { Path, RuleProblem } from "../problem";
import { type RuleFile, ruleFileSchema } from "../schema";

export const MOST_BYTES = 500_000;
export const DEEPEST_NESTING = 20;
export const MOST_ALIASES = 100;
/** With aliases written out. */
const MOST_VALUES = 100_000;

export interface RuleSource {
  name: string;
  text: string;
}

export interface ReadFile {
  name: string;
  /** Missing when there are problems. */
  rules?: RuleFile;
  problems: RuleProblem[];
  /** The line of the deepest of these keys that the file has, and how many of them that is. */
  locate(path: Path): { line: number; depth: number };
}

class Refused extends Error {
  constructor(
    reason: string,
    readonly offset = 0,
  ) {
    super(reason);
  }
}

const TOO_DEEP = `The file nests more than ${DEEPEST_NESTING} levels deep.`;

/** Before parsing, which recurses as deep as the text does. */
function checkTokens(text: string): void {
  let [offset, depth, onLine, aliases] = [0, 0, 0, 0];
  for (const token of new Lexer().lex(text)) {
    if (token === "[" || token === "{") depth++;
    else if (token === "]" || token === "}") depth--;
    else if (token === "-" || token === "?" || (token === ":" && depth === 0)) onLine++;
    else if (token.endsWith("\n")) onLine = 0;
    else if (/^\*\S+$/.test(token) && ++aliases > MOST_ALIASES)
      throw new Refused(`The file has more than ${MOST_ALIASES} aliases.`, offset);
    if (depth + onLine > DEEPEST_NESTING) throw new Refused(TOO_DEEP, offset);
    // The lexer marks what comes next with control characters that are not in the text.
    if (token.length > 1 || token >= " " || /\s/.test(token)) offset += token.length;
  }
}

/** Every value is text, so that 007 stays 007 and N is not false. */
function toPlain(document: Document): unknown {
  let values = 0;
  let characters = 0;
  const targets = new Map<Node, Node | undefined>();
  const anchors = new Map<string, Node>();
  visit(document, {
    Node(_, node) {
      if (isAlias(node)) targets.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    },
  });

  function convert(node: Node | null, depth: number, alias?: number): unknown {
    const offset = alias ?? node?.range?.[0];
    if (depth > DEEPEST_NESTING) throw new Refused(TOO_DEEP, offset);
    if (++values > MOST_VALUES || characters > 2 * MOST_BYTES)
      throw new Refused("The file is too large once its aliases are written out.", offset);
    if (isAlias(node)) {
      if (!targets.get(node)) throw new Refused(`The alias *${node.source} has no anchor before it.`, offset);
      return convert(targets.get(node)!, depth, offset);
    }
    if (isSeq<Node>(node)) return node.items.map((item) => convert(item, depth + 1, alias));
    if (!isMap<Node, Node>(node)) {
      const text = String(node?.toJSON() ?? "");
      characters += text.length;
      if (text.includes("\0")) throw new Refused("A value cannot hold a null character.", offset);
      return text;
    }
    const mapping: Record<string, unknown> = {};
    for (const { key, value } of node.items) {
      const name = convert(key, depth + 1, alias);
      const at = key?.range?.[0] ?? offset;
      if (typeof name !== "string")
        throw new Refused("A key must be text. Put a value that starts with { in quotes.", at);
      if (name in Object.prototype) throw new Refused(`${name} cannot be a key.`, at);
      if (name in mapping) throw new Refused(`The key ${name} is given twice.`, at);
      mapping[name] = convert(value, depth + 1, alias);
    }
    return mapping;
  }
  return convert(document.contents, 0);
}

function describeIssue(issue: z.core.$ZodIssue, above: Path = []): [Path, string][] {
  const path = [...above, ...(issue.path as (string | number)[])];
  const key = path.findLast((part) => typeof part === "string");
  if (issue.code === "unrecognized_keys")
    return issue.keys.map((name) => [[...path, name], `${name} is not a known key here.`]);
  if (issue.code === "invalid_key") return [[path, `${key} cannot be a key here. ${issue.issues[0].message}.`]];
  if (issue.code === "invalid_union") {
    const isOtherKind = ([first]: z.core.$ZodIssue[]): boolean =>
      first.code === "invalid_type" && first.path.length === 0;
    const nearest = issue.errors.find((issues) => !isOtherKind(issues));
    if (nearest?.every(({ code, path }) => code !== "invalid_value" || path.length > 0))
      return nearest.flatMap((inner) => describeIssue(inner, path));
  }
  if (!key) return [[path, "A rule file is a mapping of keys, such as name, extends and records."]];
  const kinds: Record<string, string> = { object: "a mapping", record: "a mapping", array: "a list", string: "text" };
  if (issue.code === "invalid_type")
    return [[path, `${key} must be ${kinds[issue.expected] ?? `a ${issue.expected}`}.`]];
  if (issue.code === "invalid_value") return [[path, `${key} must be one of: ${issue.values.join(", ")}.`]];
  return [[path, `${key} is not valid. ${issue.code === "invalid_union" ? "See the format's keys" : issue.message}.`]];
}

function offsetOf(document: Document | undefined, path: Path): { offset: number; depth: number } {
  let node: unknown = document?.contents;
  let [offset, depth] = [0, 0];
  for (const key of path) {
    const pair = isMap(node) ? node.items.find((item) => isScalar(item.key) && item.key.value === key) : undefined;
    const next = (pair?.key ?? (isSeq(node) && typeof key === "number" ? node.items[key] : undefined)) as Node;
    if (!next?.range) break;
    [offset, node] = [next.range[0], pair ? pair.value : next];
    depth++;
  }
  return { offset, depth };
}

export function readRuleFile({ name, text }: RuleSource): ReadFile {
  const lineCounter = new LineCounter();
  let document: Document | undefined;
  const locate: ReadFile["locate"] = (path) => {
    const { offset, depth } = offsetOf(document, path);
    return { line: Math.max(1, lineCounter.linePos(offset).line), depth };
  };
  try {
    if (text.length > MOST_BYTES || new TextEncoder().encode(text).length > MOST_BYTES)
      throw new Refused(`The file is too large: a rule file may have ${MOST_BYTES / 1000} kB.`);
    checkTokens(text);
    document = parseDocument(text, { schema: "failsafe", lineCounter, prettyErrors: false, uniqueKeys: false });
    const [error] = [...document.errors, ...document.warnings];
    if (error?.code === "RESOURCE_EXHAUSTION") throw new Refused(TOO_DEEP, error.pos[0]);
    if (error) {
      const hint = error.code === "TAG_RESOLVE_FAILED" ? " Put a value that starts with ! in quotes." : "";
      throw new Refused(`This is not valid YAML: ${error.message.replace(/\.$/, "")}.${hint}`, error.pos[0]);
    }
    const { data, error: invalid } = ruleFileSchema.safeParse(toPlain(document));
    const issues = invalid?.issues.flatMap((issue) => describeIssue(issue)) ?? [];
    const problems = issues.slice(0, 100).map(([path, reason]) => ({ file: name, line: locate(path).line, reason }));
    return { name, rules: data, problems, locate };
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    const line = text.slice(0, error.offset).split("\n").length;
    return { name, problems: [{ file: name, line, reason: error.message }], locate };
  }
}

/** The file and line that say most about a place in the merged whole. */
export function locateIn(files: readonly ReadFile[], path: Path): Omit<RuleProblem, "reason"> {
  const places = files.map((file) => ({ file: file.name, ...file.locate(path) }));
  const { file, line } = places.reduce((best, place) => (place.depth > best.depth ? place : best));
  return { file, line };
}
