import { recordTypesOf } from "@/lib/engine/rules/lookup";
import type { Rulebook } from "@/lib/engine/rules/model";
import type { RecordCounts } from "@/lib/engine/validation/types";

type CountsByCode = Record<string, RecordCounts>;

export function addCounts(all: readonly CountsByCode[]): CountsByCode {
  const sum: CountsByCode = {};
  for (const [code, { read, rejected }] of all.flatMap((counts) => Object.entries(counts))) {
    const counts = (sum[code] ??= { read: 0, rejected: 0 });
    counts.read += read;
    counts.rejected += rejected;
  }
  return sum;
}

export function totalOf(records: CountsByCode): RecordCounts {
  return Object.values(records).reduce(
    (sum, { read, rejected }) => ({ read: sum.read + read, rejected: sum.rejected + rejected }),
    { read: 0, rejected: 0 },
  );
}

/** The codes that have records, in the dictionary's order, with unrecognized lines last. */
export function recordCodesOf(rules: Rulebook, records: CountsByCode): string[] {
  const ordered = new Set([...recordTypesOf(rules).map(({ code }) => code), ...Object.keys(records)]);
  return [...ordered].filter((code) => records[code]?.read);
}
