import type { Finding, Summary } from "@/lib/engine/validation/types";
import { ValueTally } from "@/lib/features/results/value-tallies";

/** Gives a function that counts a finding's values, and one that puts the tallies in a summary's groups. */
export function findingTallier(): { count(finding: Finding): void; addTo(summary: Summary): Summary } {
  const tallies = new Map<string, ValueTally>();
  return {
    count({ edit, severity, values = {} }) {
      const key = `${edit} ${severity}`;
      if (!tallies.has(key)) tallies.set(key, new ValueTally());
      tallies.get(key)!.add(values);
    },
    // The page shows only each edit's total, so its first group takes the whole tally.
    addTo: (summary) => ({
      ...summary,
      colleges: summary.colleges.map((part) => ({
        ...part,
        groups: part.groups.map((group) => {
          const key = `${group.edit} ${group.severity}`;
          const tally = tallies.get(key)?.commonest();
          tallies.delete(key);
          return { ...group, tally };
        }),
      })),
    }),
  };
}
