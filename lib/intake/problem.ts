import type { IntakeEditId } from "./edits";
import type { Batch, IntakeProblem, Source } from "./types";

export function problem(edit: IntakeEditId, message: string, elements?: string[]): IntakeProblem {
  return elements ? { edit, message, elements } : { edit, message };
}

/** The file's fault, which becomes a finding. Any other exception, such as a failed read, is ours and goes on up. */
export class Unreadable extends Error {
  readonly problem: IntakeProblem;

  constructor(edit: IntakeEditId, message: string, elements?: string[]) {
    super(message);
    this.problem = problem(edit, message, elements);
  }
}

function batchOfProblem(found: IntakeProblem): Batch {
  return { records: [], blankLines: 0, lines: 0, problems: [found], progress: 1 };
}

export function sourceOfProblem(name: string, found: IntakeProblem): Source {
  return {
    name,
    size: 0,
    async *read() {
      yield batchOfProblem(found);
    },
  };
}

/** A source that ends with a problem where its reader throws `Unreadable`. */
export function guardedSource(name: string, size: number, read: () => AsyncIterable<Batch>): Source {
  return {
    name,
    size,
    async *read() {
      try {
        yield* read();
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        yield batchOfProblem(error.problem);
      }
    },
  };
}
