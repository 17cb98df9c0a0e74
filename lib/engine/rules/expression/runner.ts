import { maskIdentifier } from "@/lib/shared/ssn";
import { type Context, type Row, SLOTS, type SlottedRow } from "../model";
import { RuleError } from "../problem";
import { type Closure, closureOf, type Inputs } from "./closures";
import type { Tree } from "./tree";

const MOST_TURNS = 200_000;
const NO_ROW: Row = {};

export type Runner<Input, Result> = (input: Input, context: Context) => Result | undefined;

/** Only our own words are passed on: another error's may quote a value. */
function reportFault(context: Context | undefined, rule: string, error: unknown): undefined {
  context?.ruleFailed?.(rule, error instanceof RuleError ? error.message : "A function could not use its arguments.");
  return undefined;
}

function masked({ element }: Tree, value: string): string {
  const { protection } = element!.rules;
  return protection === "identifier" ? maskIdentifier(value) : protection === "sensitive" ? value && "(hidden)" : value;
}

/**
 * Runs an expression on rows. One that throws is unknown, and the fault is put down to `rule`. `isWording`: the row
 * is masked, so the values of linked records must be too.
 */
export function rowRunner<Result>(tree: Tree, rule: string, isWording = false): Runner<Row, Result> {
  const bound = new WeakMap<Row, [Inputs, Closure]>();
  let inputs: Inputs | undefined;
  let closure: Closure;

  function bind(row: SlottedRow): Inputs {
    const slots = row[SLOTS];
    const key = slots ? row : NO_ROW;
    if (!bound.has(key)) {
      const made: Inputs = { row, slots, value: "", budget: 0, shown: isWording ? masked : undefined };
      bound.set(key, [made, closureOf(tree, made)]);
    }
    [inputs, closure] = bound.get(key)!;
    inputs.row = row;
    return inputs;
  }

  return (row, context) => {
    (inputs !== undefined && inputs.row === row ? inputs : bind(row)).budget = MOST_TURNS;
    try {
      return closure(context);
    } catch (error) {
      return reportFault(context, rule, error);
    }
  };
}

/** The same for an expression of an element's `value`. */
export function valueRunner<Result>(tree: Tree, rule: string): Runner<string, Result> {
  const inputs: Inputs = { row: NO_ROW, slots: undefined, value: "", budget: 0, shown: undefined };
  let closure: Closure | undefined;
  return (value, context) => {
    inputs.value = value;
    inputs.budget = MOST_TURNS;
    try {
      return (closure ??= closureOf(tree, inputs))(context);
    } catch (error) {
      return reportFault(context, rule, error);
    }
  };
}
