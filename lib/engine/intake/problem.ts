import type { IntakeEditId } from "./edits";
import type { IntakeProblem } from "./types";

export const JOINED_FILES = "two files were joined with no line end between them";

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
