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
    /** It was checked when it was shipped or published, so each part can wait until it is used. */
    private readonly isKnown = false,
  ) {
    const functions = { ...builtInFunctions(library.calendar), ...library.functions };
    this.expander = new Expander(document.define, new Map(Object.entries(functions)));
    for (const [code, { sets = {} }] of Object.entries(document.records))
      for (const name of Object.keys(sets)) this.sets.set(name, code);
  }

  defer<Result>(work: () => Result): () => Result {
    let result = this.isKnown ? undefined : work();
    return () => {
      if (result !== undefined) return result;
      const made = work();
      this.requireNoProblems();
      return (result = made);
    };
  }

  requireNoProblems(): void {
    const reasons = this.problems.found.map(({ path, message }) => `${path.join(".")}: ${message}`);
    if (reasons.length > 0)
      throw new Error(`The rule set "${this.document.name}" cannot be loaded.\n${reasons.join("\n")}`);
  }
}
