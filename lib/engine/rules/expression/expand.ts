/** Parses CEL, fills in the rule set's definitions, and looks up every name. */
import { type ASTNode, parse } from "@marcbachmann/cel-js";
import type { RuleDocument } from "../schema";
import { CEL_FUNCTIONS, fault, readNumber, type RuleFunction } from "./functions";
import type { ElementReference, Local, Loop, Rows, Shape, Tree } from "./tree";

const MOST_NODES = 5000;
const DEEPEST = 200;
const DEEPEST_LOOP = 3;
const LOOPS = ["all", "exists", "exists_one", "map", "filter"];
const ARITHMETIC = ["+", "-", "*", "/", "%"];

/** The names that differ from one place in a rule set to another. */
export interface Scope {
  /** Whether there is a record to read, and not only an element's value. */
  hasRecord: boolean;
  find(name: string): Tree | undefined;
  field(rows: Rows, id: string): ElementReference | undefined;
  isSet(name: string): boolean;
  /** Completes "There is no X ...". */
  where: string;
}

export function node(shape: Shape, type: string, args: readonly Tree[] = [], more?: Partial<Tree>): Tree {
  let size = 1;
  for (const arg of args) size += arg.size;
  if (size > MOST_NODES) fault(`With its definitions filled in, an expression may have ${MOST_NODES} parts.`);
  return Object.assign(shape, { type, args, size }, more);
}

export const constant = (value: unknown, type: string): Tree => node({ op: "constant", value }, type);
const itemType = (type: string): string => /^list<(.*)>$|^map<\w+, ?(.*)>$/.exec(type)?.slice(1).join("") ?? "dyn";
const known = (trees: readonly Tree[]): string => trees.find(({ type }) => !type.includes("dyn"))?.type ?? "dyn";

function literal(value: unknown): Tree {
  if (typeof value === "bigint") return constant(Number(value), "int");
  const type = { string: "string", number: "double", boolean: "bool" }[typeof value as string];
  return type ? constant(value, type) : fault("A value is text in quotes, a number, true or false.");
}

function operation(op: Shape["op"], args: Tree[]): Tree {
  const isList = (tree: Tree): boolean => tree.type.startsWith("list");
  if (op === "[]") return node({ op }, itemType(args[0].type), args, { rows: args[0].rows });
  if (op === "?:") return node({ op }, known(args.slice(1)), args);
  if (op === "-_") return node({ op }, args[0].type, args);
  if (op === "map") return node({ op }, `map<string, ${known(args.filter((_, at) => at % 2))}>`, args);
  if (op === "list") {
    const values = args.flatMap((arg) => (arg.op === "constant" && arg.type === "string" ? [arg.value] : []));
    const type = `list<${known(args)}>`;
    return values.length === args.length ? constant(values, type) : node({ op }, type, args);
  }
  const isMixed = args.some(({ type }) => type === "double") && !args.some(isList);
  return node({ op } as Shape, !ARITHMETIC.includes(op) ? "bool" : isMixed ? "double" : known(args), args);
}

type Bindings = ReadonlyMap<string, Tree>;

export class Expander {
  private readonly parsed = new Map<string, ASTNode>();
  private readonly definitions = new Map<string, { parameters?: string[]; body: string | Tree }>();
  private scope!: Scope;
  private depth = 0;
  private loops = 0;
  private steps = 0;

  constructor(
    define: RuleDocument["define"],
    readonly functions: ReadonlyMap<string, RuleFunction>,
  ) {
    for (const [head, given] of Object.entries(define ?? {})) {
      const [name, ...parameters] = head.match(/\w+/g)!;
      const table = (): Tree =>
        Array.isArray(given)
          ? constant(given, "list<string>")
          : constant(new Map(Object.entries(given)), "map<string, string>");
      const body = typeof given === "string" ? given : table();
      this.definitions.set(name, { parameters: parameters.length > 0 ? parameters : undefined, body });
    }
  }

  expand(source: string, scope: Scope): Tree {
    this.scope = scope;
    this.depth = this.loops = this.steps = 0;
    return this.plain(this.parse(source), new Map());
  }

  parse(source: string): ASTNode {
    try {
      if (!this.parsed.has(source)) this.parsed.set(source, parse(source).ast);
    } catch (error) {
      fault(`The expression does not parse: ${(error as Error).message.split("\n")[0].replace(/\.$/, "")}.`);
    }
    return this.parsed.get(source)!;
  }

  /** Linked records are read only by their elements' ids, so that what an expression reads is always known. */
  private plain(ast: ASTNode, bindings: Bindings): Tree {
    const tree = this.tree(ast, bindings);
    return tree.rows ? fault("Linked records can only be counted, looped over, or read by an element's id.") : tree;
  }

  private tree(ast: ASTNode, bindings: Bindings): Tree {
    if (++this.depth > DEEPEST) fault("The expression nests too deeply, or a definition uses itself.");
    if (++this.steps > 4 * MOST_NODES) fault("With its definitions filled in, the expression is too large.");
    const tree = this.convert(ast, bindings);
    this.depth--;
    return tree;
  }

  private convert(ast: ASTNode, bindings: Bindings): Tree {
    const all = (asts: readonly ASTNode[]): Tree[] => asts.map((arg) => this.plain(arg, bindings));
    switch (ast.op) {
      case "value":
        return literal(ast.args);
      case "id":
        return bindings.get(ast.args) ?? this.name(ast.args);
      case ".":
        return this.field(this.tree(ast.args[0], bindings), ast.args[1]);
      case "[]":
        return operation("[]", [this.tree(ast.args[0], bindings), this.plain(ast.args[1], bindings)]);
      case "call":
        return this.call(ast.args[0], ast.args[1], bindings);
      case "rcall": {
        const [name, receiver, args] = ast.args;
        if (LOOPS.includes(name)) return this.loop(name as Loop, this.tree(receiver, bindings), args, bindings);
        return this.call(`.${name}`, [receiver, ...args], bindings);
      }
      case "map":
        return operation("map", all(ast.args.flat()));
      case "!_":
      case "-_":
        return operation(ast.op, all([ast.args]));
      case ".?":
      case "[?]":
        return fault("Optional values are not supported.");
      default: {
        const set = ast.op === "in" && ast.args[1].op === "id" ? ast.args[1].args : "";
        if (set && this.scope.isSet(set)) return node({ op: "inSet", name: set }, "bool", all([ast.args[0]]));
        return operation(ast.op, all(ast.args));
      }
    }
  }

  private name(name: string): Tree {
    const found = this.scope.find(name);
    if (found) return found;
    const { parameters, body } = this.definitions.get(name) ?? fault(`There is no ${name} ${this.scope.where}.`);
    if (parameters) fault(`${name} takes ${parameters.join(" and ")}, in parentheses.`);
    return typeof body === "string" ? this.tree(this.parse(body), new Map()) : body;
  }

  private field(of: Tree, name: string): Tree {
    if (!of.rows) return operation("[]", [of, constant(name, "string")]);
    const isHeading = !of.rows.link && (name === "term" || name === "college");
    const element = this.scope.field(of.rows, name);
    if (!element && !isHeading) fault(`${of.rows.record} has no element ${name}.`);
    return node({ op: "field", name }, "string", [of], { element });
  }

  private loop(name: Loop, list: Tree, [variable, ...bodies]: ASTNode[], bindings: Bindings): Tree {
    if (variable?.op !== "id" || bodies.length === 0) fault(`${name} takes a name, then an expression that uses it.`);
    if (list.rows && !list.type.startsWith("list")) fault(`${name} needs a list.`);
    if (++this.loops > DEEPEST_LOOP) fault(`Loops may nest ${DEEPEST_LOOP} deep.`);
    const local: Local = { name: `item${this.steps}` };
    const type = list.type.startsWith("map") ? "string" : itemType(list.type);
    const inner = new Map(bindings).set(variable.args, node({ op: "local", local }, type, [], { rows: list.rows }));
    const args = [list, ...bodies.map((body) => this.plain(body, inner))];
    this.loops--;
    if (name === "filter") return node({ op: "loop", name, local }, `list<${type}>`, args, { rows: list.rows });
    return node({ op: "loop", name, local }, name === "map" ? `list<${args.at(-1)!.type}>` : "bool", args);
  }

  private call(name: string, asts: readonly ASTNode[], bindings: Bindings): Tree {
    const { parameters, body } = this.definitions.get(name) ?? {};
    const takesRows = parameters || name.endsWith("size");
    const args = asts.map((arg) => (takesRows ? this.tree(arg, bindings) : this.plain(arg, bindings)));
    if (parameters && typeof body === "string") {
      if (args.length !== parameters.length) fault(`${name} takes ${parameters.join(" and ")}.`);
      return this.tree(this.parse(body), new Map(parameters.map((parameter, at) => [parameter, args[at]])));
    }
    if (name === ".matches") {
      const pattern = args.length === 2 && args[1].op === "constant" ? args[1].value : undefined;
      if (typeof pattern !== "string") fault("matches takes one pattern, written out in quotes.");
      return node({ op: "matches", pattern }, "bool", [args[0]]);
    }
    const own = CEL_FUNCTIONS.get(name);
    if (own) return node({ op: "call", name, run: own[1] }, own[0], args);

    const declared = this.functions.get(name) ?? fault(`There is no function ${name.replace(".", "")}.`);
    const needsRecord = "of" in declared ? declared.of === "set" : declared.ofRecord;
    if (needsRecord && !this.scope.hasRecord) fault(`${name} needs a record, and only a value is at hand here.`);
    const run = ofElement(name, args[0]?.element) ?? declared.run;
    return node({ op: "call", name, run, declared }, declared.signature.split("): ")[1], args);
  }
}

/** The functions whose answer depends on which element they are given. */
function ofElement(name: string, element: ElementReference | undefined): ((text: string) => unknown) | undefined {
  if (!element) return undefined;
  const { scale, rules } = element;
  if (name === "number") return (text) => readNumber(text, scale);
  if (name !== "label") return undefined;
  const codes = new Map(Object.entries(rules.codes ?? {}));
  return (text) => {
    const code = codes.get(text);
    return (typeof code === "string" ? code : code?.label) ?? text;
  };
}
