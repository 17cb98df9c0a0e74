import type { FindingGroup } from "@/lib/engine/validation/types";
import { mergeTallies, type ValueCount } from "../value-tallies";

export interface TalliedGroup extends FindingGroup {
  /** Its findings' commonest values, masked as their messages are. */
  tally?: ValueCount[];
}

export type EditTotal = Pick<TalliedGroup, "edit" | "kind" | "severity" | "record" | "count" | "clears" | "tally">;

/** Each edit's findings over every part and file: errors first, then the most frequent. */
export function totalsOfEdits(parts: readonly { groups: readonly TalliedGroup[] }[]): EditTotal[] {
  const totals = new Map<string, EditTotal>();
  for (const { edit, kind, severity, record, count, clears, tally } of parts.flatMap(({ groups }) => groups)) {
    const key = `${edit} ${severity}`;
    const total: EditTotal = totals.get(key) ?? { edit, kind, severity, record, count: 0, clears: 0 };
    totals.set(key, {
      ...total,
      count: total.count + count,
      clears: total.clears + clears,
      tally: mergeTallies(total.tally, tally),
    });
  }
  return [...totals.values()].sort(
    (a, b) => a.severity.localeCompare(b.severity) || b.count - a.count || a.edit.localeCompare(b.edit),
  );
}

/** The errors that reject records, by how many records fixing each would clear. */
export function rankCauses(totals: readonly EditTotal[]): EditTotal[] {
  return totals.filter(({ clears }) => clears > 0).sort((a, b) => b.clears - a.clears || b.count - a.count);
}
