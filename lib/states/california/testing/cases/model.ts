import type { Changes } from "../build-set";

export interface Case {
  passes: Changes[];
  fails: Changes[];
  /** What the message of the first failing case says. */
  says?: string;
}

export type Cases = Record<string, Case>;

/** The cases of an element's field check. */
export function value(element: string, passes: string[], fails: string[], base: Changes = {}, suffix = "value"): Cases {
  const withValue = (text: string) => ({ ...base, [element]: text });
  return { [`${element}-${suffix}`]: { passes: passes.map(withValue), fails: fails.map(withValue) } };
}

/** The cases of the warning for an element's doubtful values. */
export function unusual(element: string, passes: string[], warns: string[]): Cases {
  return value(element, passes, warns, {}, "unusual");
}

export function studentMissing(record: string): Cases {
  return {
    [`${record}-student-missing`]: { passes: [{}], fails: [{ [record]: [{ SB00: "D00009999" }] }], says: "*****9999" },
  };
}

export function history(...terms: string[]) {
  const earlier = terms.map((term) => ({ college: "861", term, row: {} }));
  return { history: { find: async ({ people }) => people.map(() => earlier), issueNumbers: async () => [] } };
}
