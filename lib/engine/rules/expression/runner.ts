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

interface RowOptions<Result> {
  /** The expression is run only on a record that this picks. */
  when?: Tree;
  /** Stands for unknown, and for a record that is not picked. */
  otherwise?: Result;
  /** The row is masked, so the values of linked records must be too. */
  isWording?: boolean;
}

/** Runs an expression on rows. One that throws is unknown, and the fault is put down to `rule`. */
export function rowRunner<Result>(tree: Tree, rule: string, options: RowOptions<Result> = {}): Runner<Row, Result> {
  const { when, otherwise, isWording } = options;
  const bound = new WeakMap<Row, [Inputs, Closure, Closure | undefined]>();
  let inputs: Inputs = { row: {}, slots: undefined, value: "", budget: 0, shown: undefined };
  let closure: Closure;
  let picks: Closure | undefined;

  function bind(row: SlottedRow): void {
    const slots = row[SLOTS];
    const key = slots ? row : NO_ROW;
    if (!bound.has(key)) {
      const made: Inputs = { row, slots, value: "", budget: 0, shown: isWording ? masked : undefined };
      bound.set(key, [made, closureOf(tree, made), when && closureOf(when, made)]);
    }
    [inputs, closure, picks] = bound.get(key)!;
    inputs.row = row;
  }

  return (row, context) => {
    if (inputs.row !== row) bind(row);
    inputs.budget = MOST_TURNS;
    try {
      return picks === undefined || picks(context) === true ? (closure(context) ?? otherwise) : otherwise;
    } catch (error) {
      return reportFault(context, rule, error) ?? otherwise;
    }
  };
}

/** A test that does not hold when it is unknown. */
export function rowTest(rule: string, tree: Tree, when?: Tree): (row: Row, context: Context) => boolean {
  return rowRunner(tree, rule, { when, otherwise: false }) as (row: Row, context: Context) => boolean;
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
