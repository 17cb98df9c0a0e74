import type { Functions } from "@/lib/engine/rules/library";
import type { Explanation } from "@/lib/engine/rules/model";

function settle(reported: string, answers: readonly string[]): string | undefined {
  return reported !== "" && answers.includes(reported) ? reported : answers[0];
}

/** For derived columns whose inputs leave more than one answer open. */
export const answerFunctions: Functions = {
  settle: {
    signature: "(string, list<string>): string",
    about: "The reported value when it is one of the answers, else the first. Unknown with no answers.",
    run: settle,
  },
  oneOf: {
    signature: "(string, list<string>): string",
    about: "Like settle, but a blank stays blank when the answers differ.",
    run: (reported: string, answers: string[]) =>
      reported === "" && new Set(answers).size > 1 ? undefined : settle(reported, answers),
  },
  explanation: {
    signature: "(string, string, list<list<string>>): list<dyn>",
    about:
      'A title, a summary and conditions, for the record view. A condition is its label, "met", "unmet" or "", and its evidence.',
    run(title: string, summary: string, conditions: string[][]): Explanation[] {
      const items = conditions.map(([label, outcome, detail]) => ({
        label,
        met: outcome ? outcome === "met" : undefined,
        detail,
      }));
      return [{ title, summary, items }];
    },
  },
};
