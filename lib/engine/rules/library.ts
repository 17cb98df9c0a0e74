/** What a state keeps as code, for its rule files to call by name. */
import type { Calendar, Context, Reporter, Row, StateCode } from "./model";

interface Named {
  /** In CEL's types: "(string, int): list<string>". An int is a JavaScript number, and `undefined` is unknown. */
  signature: string;
  about: string;
}

export interface ValueFunction extends Named {
  ofRecord?: false;
  run(...args: never[]): unknown;
}

/** It reads the record by itself, so it declares what an expression would show. */
export interface RecordFunction extends Named {
  ofRecord: true;
  /** Elements that the record lacks are passed over. */
  reads?: readonly string[];
  uses?: readonly string[];
  needsHistory?: boolean;
  run(row: Row, context: Context, ...args: never[]): unknown;
}

export type NamedFunction = ValueFunction | RecordFunction;

export type Functions = Readonly<Record<string, NamedFunction>>;

export interface StateLibrary {
  state: StateCode;
  /** Raised when a function's answers change, so that the rules version does too. */
  version: string;
  calendar: Calendar;
  reporters: readonly Reporter[];
  /** Stored rule sets call these, so one that has been released keeps its name and signature. */
  functions: Functions;
}
