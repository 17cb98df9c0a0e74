/** The keys that lead to a place in a rule file. */
export type Path = readonly (string | number)[];

export interface RuleProblem {
  file: string;
  line: number;
  reason: string;
}

/** Something wrong with a rule set. Its words never quote a record's value. */
export class RuleError extends Error {
  constructor(
    reason: string,
    readonly path: Path = [],
  ) {
    super(reason);
  }
}

/** Gathers what is wrong, so that one mistake does not hide the next. */
export class Problems {
  readonly found: RuleError[] = [];

  add(path: Path, reason: string): void {
    this.found.push(new RuleError(reason, path));
  }

  /** `undefined` when the work is refused. */
  attempt<Result>(path: Path, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof RuleError)) throw error;
      this.add(error.path.length > 0 ? error.path : path, error.message);
      return undefined;
    }
  }
}
