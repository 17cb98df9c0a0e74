/**
 * The value of a derived column whose inputs leave more than one answer open: the reported value when it is one of
 * them, else the first. With no answers, the inputs are not at hand.
 */
export function settle(reported: string, answers: readonly string[]): string | undefined {
  return reported !== "" && answers.includes(reported) ? reported : answers[0];
}
