import type { FindingGroup } from "@/lib/engine/validation/types";

export type EditTotal = Pick<FindingGroup, "edit" | "kind" | "severity" | "record" | "count" | "clears">;

/** Each edit's findings over every part and file: errors first, then the most frequent. */
export function totalsOfEdits(parts: readonly { groups: readonly FindingGroup[] }[]): EditTotal[] {
  const totals = new Map<string, EditTotal>();
  for (const { edit, kind, severity, record, count, clears } of parts.flatMap(({ groups }) => groups)) {
    const key = `${edit} ${severity}`;
    const total = totals.get(key) ?? { edit, kind, severity, record, count: 0, clears: 0 };
    totals.set(key, { ...total, count: total.count + count, clears: total.clears + clears });
  }
  return [...totals.values()].sort(
    (a, b) => a.severity.localeCompare(b.severity) || b.count - a.count || a.edit.localeCompare(b.edit),
  );
}

/** The errors that reject records, by how many records fixing each would clear. */
export function rankCauses(totals: readonly EditTotal[]): EditTotal[] {
  return totals.filter(({ clears }) => clears > 0).sort((a, b) => b.clears - a.clears || b.count - a.count);
}
