/** An expression with its definitions filled in and its names looked up. */
import type { ElementRules } from "../schema";
import type { RuleFunction } from "./functions";

export interface ElementReference {
  id: string;
  record: string;
  rules: ElementRules;
  /** The link that brings it, for another record's element. */
  link?: string;
  /** What to divide its digits by. */
  scale: number;
}

/** The variable of a loop, which holds the current item while the loop runs. */
export interface Local {
  name: string;
  value?: unknown;
}

/** The records of a link, or with no link the person's earlier ones. */
export interface Rows {
  record: string;
  link?: string;
}

export type Operator = "==" | "!=" | "<" | "<=" | ">" | ">=" | "in" | "+" | "-" | "*" | "/" | "%" | "&&" | "||";
export type Loop = "all" | "exists" | "exists_one" | "map" | "filter";

export type Shape =
  | { op: "constant"; value: unknown }
  | { op: "element" }
  | { op: "field"; name: string }
  | { op: "variable"; name: "term" | "college" | "ageDate" | "value" }
  | { op: "local"; local: Local }
  | { op: "rows" }
  | { op: "inSet"; name: string }
  | { op: "matches"; pattern: string }
  | { op: "call"; name: string; run: (...args: never[]) => unknown; declared?: RuleFunction }
  | { op: "loop"; name: Loop; local: Local }
  | { op: Operator | "!_" | "-_" | "?:" | "[]" | "list" | "map" };

export type Tree = Shape & {
  args: readonly Tree[];
  /** CEL's name for it, as far as it is plain. The type checker has the last word. */
  type: string;
  /** Nodes in all, counting a shared one each time. */
  size: number;
  /** The element whose value it is. */
  element?: ElementReference;
  /** Where its records come from, when it is one record or a list of them. */
  rows?: Rows;
};

type Part = [tree: Tree, parent: Tree | undefined];

export function walk(tree: Tree, parent?: Tree, parts: Part[] = []): Part[] {
  parts.push([tree, parent]);
  for (const arg of tree.args) walk(arg, tree, parts);
  return parts;
}

function printConstant(value: unknown, type: string): string {
  if (value instanceof Map) return JSON.stringify(Object.fromEntries(value));
  return type === "double" && /^-?\d+$/.test(String(value)) ? `${value}.0` : JSON.stringify(value);
}

/** As CEL. `text` words whatever stands for a record's text. */
export function print(tree: Tree, text: (name: string) => string): string {
  const args = tree.args.map((arg) => print(arg, text));
  switch (tree.op) {
    case "constant":
      return printConstant(tree.value, tree.type);
    case "element":
      return text(tree.element!.id);
    case "variable":
      return text(tree.name);
    case "local":
      return tree.local.name;
    case "rows":
      return `[{"": ${text(tree.rows!.link ?? "earlier")}}]`;
    case "field":
      return `${args[0]}["${tree.name}"]`;
    case "inSet":
      return `(${args[0]} in [${text(tree.name)}])`;
    case "matches":
      return `(${args[0]}).matches(${JSON.stringify(tree.pattern)})`;
    case "call":
      return tree.name[0] === "." ? `(${args[0]})${tree.name}(${args.slice(1)})` : `${tree.name}(${args})`;
    case "loop":
      return `(${args[0]}).${tree.name}(${tree.local.name}, ${args.slice(1)})`;
    case "!_":
    case "-_":
      return `(${tree.op[0]}(${args[0]}))`;
    case "?:":
      return `(${args[0]} ? ${args[1]} : ${args[2]})`;
    case "[]":
      return `(${args[0]})[${args[1]}]`;
    case "list":
      return `[${args}]`;
    case "map":
      return `{${args.map((arg, at) => arg + (at % 2 ? "," : ":")).join("")}}`;
    default:
      return `(${args[0]} ${tree.op} ${args[1]})`;
  }
}
