import type { Code } from "@/lib/engine/rules/model";

export const SEXES = { M: "Male", F: "Female" };

export const FEDERAL_ETHNICITIES: Readonly<Record<string, string>> = {
  2: "Black not Hispanic",
  3: "Native American",
  4: "Hispanic",
  6: "White",
  8: "Asian",
  9: "Native Hawaiian",
  10: "Two or more races",
};

function secondaryLevels(name: string, period: { from?: string; until?: string }): Record<string, Omit<Code, "code">> {
  return {
    [`${name} 1`]: { label: "Adult Secondary Education Low", ...period },
    [`${name} 2`]: { label: "Adult Secondary Education High", ...period },
  };
}

/** In the order of the federal reports. */
export const ENTRY_LEVELS: Readonly<Record<string, Omit<Code, "code">>> = {
  "ABE 1": { label: "ABE Beginning Literacy" },
  "ABE 2": { label: "ABE Beginning Basic Education" },
  "ABE 3": { label: "ABE Intermediate Low" },
  "ABE 4": { label: "ABE Intermediate High" },
  ...secondaryLevels("GED", { until: "B451" }),
  ...secondaryLevels("HSE", { from: "B451", until: "B561" }),
  ...secondaryLevels("ASE", { from: "B561" }),
  "ESL 1": { label: "ESL Beginning Literacy" },
  "ESL 2": { label: "ESL Low Beginning" },
  "ESL 3": { label: "ESL High Beginning" },
  "ESL 4": { label: "ESL Intermediate Low" },
  "ESL 5": { label: "ESL Intermediate High" },
  "ESL 6": { label: "ESL Advanced" },
};

/** Exports write "no exclusion" as 0 as well as blank. */
export function isExcluded(exclusionId: string | undefined): boolean {
  return Boolean(exclusionId) && exclusionId !== "0";
}
