/** Turns an expression into closures. CEL's own evaluator builds a context for each call, which is too slow here. */
import type { Context, EarlierRecord, Row, Slots } from "../model";
import { type ContextFunction, fault, withinLimit } from "./functions";
import { compilePattern } from "./pattern";
import { remembered, slotsOf } from "./remember";
import type { Tree } from "./tree";

// The type checker has passed the expression, so the closures need not look at what they are given.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Value = any;

/** `undefined` is unknown. It spreads through everything but an && or || that its other side decides. */
export type Closure = (context: Context) => Value;

/** Where closures find their inputs. */
export interface Inputs {
  row: Row;
  /** The row's values by position, where it has them: far quicker to read than its properties. */
  slots?: Slots;
  value: string;
  /** What becomes of a linked record's value before the expression sees it. */
  shown?(tree: Tree, value: string): string;
  /** Turns of loops that are left. */
  budget: number;
}

function areEqual(left: Value, right: Value): boolean {
  if (typeof left !== "object" || typeof right !== "object") return left === right;
  if (left instanceof Map)
    return left.size === right.size && [...left].every(([key, value]) => areEqual(value, right.get(key)));
  return left.length === right.length && left.every((item: Value, at: number) => areEqual(item, right[at]));
}

function add(left: Value, right: Value): Value {
  if (typeof left === "number") return left + right;
  withinLimit(left.length + right.length);
  return typeof left === "string" ? left + right : [...left, ...right];
}

function itemAt(from: Value, at: Value): Value {
  return (from instanceof Map ? from.get(at) : from[at]) ?? fault("It asks a list or mapping for what is not there.");
}

const divisor = (number: number): number => (number === 0 ? fault("It divides by zero.") : number);

const OPERATIONS: Record<string, (left: Value, right: Value) => Value> = {
  "==": areEqual,
  "!=": (left, right) => !areEqual(left, right),
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
  in: (item, all) => (all instanceof Map ? all.has(item) : all.some((other: Value) => areEqual(item, other))),
  "+": add,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / divisor(right),
  "%": (left, right) => left % divisor(right),
  "[]": itemAt,
};

function apply(run: (...args: Value[]) => Value, args: readonly Closure[]): Closure {
  const [first, second] = args;
  if (args.length === 1) {
    return (context) => {
      const value = first(context);
      return value === undefined ? undefined : run(value);
    };
  }
  if (args.length === 2) {
    return (context) => {
      const left = first(context);
      const right = left === undefined ? undefined : second(context);
      return right === undefined ? undefined : run(left, right);
    };
  }
  return (context) => {
    const values = args.map((arg) => arg(context));
    return values.includes(undefined) ? undefined : run(...values);
  };
}

/** `decisive` is the value that settles it: false for &&. As in CEL, it does so even when the other side throws. */
function logic(left: Closure, right: Closure, decisive: boolean): Closure {
  return (context) => {
    let first;
    try {
      first = left(context);
    } catch (error) {
      if (right(context) === decisive) return decisive;
      throw error;
    }
    if (first === decisive) return decisive;
    const second = right(context);
    return first === undefined && second !== decisive ? undefined : second;
  };
}

function loop(tree: Tree & { op: "loop" }, [list, ...bodies]: Closure[], inputs: Inputs): Closure {
  const { name, local } = tree;
  const [test, make] = name !== "map" ? [bodies[0]] : bodies.length > 1 ? bodies : [() => true, bodies[0]];
  const decisive = name === "all" ? false : name === "exists" ? true : null;
  return (context) => {
    const items = list(context);
    if (items === undefined) return undefined;
    const kept = [];
    let isUnknown = false;
    for (const item of items instanceof Map ? items.keys() : items) {
      if (--inputs.budget < 0) fault("Its loops take too many turns.");
      local.value = item;
      const holds = test(context);
      if (holds === decisive) return decisive;
      isUnknown ||= holds === undefined;
      if (holds && decisive === null) kept.push(make ? make(context) : item);
    }
    if (isUnknown || kept.includes(undefined)) return undefined;
    return decisive !== null ? !decisive : name === "exists_one" ? kept.length === 1 : kept;
  };
}

/** Much of every rule compares an element with a code, so that takes one closure. */
function compareWithCode({ op, args: [left, right] }: Tree, { slots }: Inputs): Closure | undefined {
  if (!slots || left?.op !== "element" || right?.op !== "constant") return undefined;
  const { values } = slots;
  const slot = slots.ids.indexOf(left.element!.id);
  const code: Value = right.value;
  if (slot < 0) return undefined;
  if (op === "==") return () => values[slot] === code;
  return op === "!=" ? () => values[slot] !== code : undefined;
}

function call({ run, declared }: Tree & { op: "call" }, args: Closure[], inputs: Inputs): Closure {
  const context: Closure = (given) => given;
  if (declared && "of" in declared) return apply(run as ContextFunction["run"], [context, ...args]);
  return apply(run, declared?.ofRecord ? [() => inputs.row, context, ...args] : args);
}

function field(tree: Tree & { op: "field" }, { shown }: Inputs): (row: Value) => string {
  const { name, element } = tree;
  if (!element) return (earlier: EarlierRecord) => earlier[name as "term" | "college"];
  const read = element.link ? (row: Row) => row[name] ?? "" : ({ row }: Value) => row[name] ?? "";
  return shown ? (row) => shown(tree, read(row)) : read;
}

/** `within` is how many slots the expression around it is remembered by. A part with as many would gain nothing. */
export function closureOf(tree: Tree, inputs: Inputs, within = Infinity): Closure {
  const quick = compareWithCode(tree, inputs);
  if (quick) return quick;
  const slots = inputs.slots && tree.args.length > 0 ? slotsOf(tree, inputs.slots) : null;
  if (!slots || slots.length >= within) return build(tree, inputs, within);
  // Should the combinations prove too many, the parts that read one element are still remembered.
  return remembered(build(tree, inputs, Math.min(slots.length, 2)), inputs.slots!, slots);
}

function build(tree: Tree, inputs: Inputs, within: number): Closure {
  const args = tree.args.map((arg) => closureOf(arg, inputs, within));
  const [first, second, third] = args;
  switch (tree.op) {
    case "constant": {
      const { value } = tree;
      return () => value;
    }
    case "element": {
      const { id } = tree.element!;
      const slot = inputs.slots?.ids.indexOf(id) ?? -1;
      const values = inputs.slots?.values;
      return slot < 0 ? () => inputs.row[id] ?? "" : () => values![slot];
    }
    case "variable": {
      const { name } = tree;
      return name === "value" ? () => inputs.value : (context) => context[name];
    }
    case "local": {
      const { local } = tree;
      return () => local.value;
    }
    case "rows": {
      const { link } = tree.rows!;
      return link ? (context) => context.related(link) : (context) => context.earlier;
    }
    case "field":
      return apply(field(tree, inputs), args);
    case "inSet": {
      const { name } = tree;
      return (context) => {
        const value = first(context);
        return value === undefined ? undefined : context.memo(name).has(value);
      };
    }
    case "matches":
      return apply(compilePattern(tree.pattern, false), args);
    case "call":
      return call(tree, args, inputs);
    case "loop":
      return loop(tree, args, inputs);
    case "&&":
    case "||":
      return logic(first, second, tree.op === "||");
    case "!_":
      return (context) => {
        const holds = first(context);
        return holds === undefined ? undefined : !holds;
      };
    case "-_":
      return apply((number) => -number, args);
    case "?:":
      return (context) => {
        const holds = first(context);
        return holds === undefined ? undefined : holds ? second(context) : third(context);
      };
    case "list":
      return apply((...items) => items, args);
    case "map":
      return apply((...items) => new Map(items.flatMap((key, at) => (at % 2 ? [] : [[key, items[at + 1]]]))), args);
    default: {
      const right = tree.args[1];
      if (tree.op === "in" && right.op === "constant" && Array.isArray(right.value)) {
        const listed = new Set(right.value);
        return apply((value) => listed.has(value), [first]);
      }
      if (tree.op === "/" && tree.type === "int") return apply((a, b) => Math.trunc(a / divisor(b)), args);
      return apply(OPERATIONS[tree.op], args);
    }
  }
}
