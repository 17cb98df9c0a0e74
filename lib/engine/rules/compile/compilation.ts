import { Expander } from "../expression/expand";
import { builtInFunctions } from "../expression/functions";
import type { Tree } from "../expression/tree";
import type { StateLibrary } from "../library";
import { type Path, Problems } from "../problem";
import type { RuleDocument } from "../schema";

/** What an expression is for, which decides what it must give and what it may read. */
export type Role = "test" | "wording" | "derivation" | "element" | "stored";

export interface Expression {
  path: Path;
  role: Role;
  tree: Tree;
  /** The CEL types that it may have. Empty for any. */
  types: string[];
}

/** What the parts of one rule set share while it is compiled. */
export class Compilation {
  readonly problems = new Problems();
  /** Kept for the checks that only a new rule set needs, so that a known one is quick to load. */
  readonly expressions: Expression[] = [];
  readonly expander: Expander;
  /** The record type that fills each named set. */
  readonly sets = new Map<string, string>();

  constructor(
    readonly document: RuleDocument,
    readonly library: StateLibrary,
  ) {
    const functions = { ...builtInFunctions(library.calendar), ...library.functions };
    this.expander = new Expander(document.define, new Map(Object.entries(functions)));
    for (const [code, { sets = {} }] of Object.entries(document.records))
      for (const name of Object.keys(sets)) this.sets.set(name, code);
  }
}
