/** Each edit's commonest values, since "Z on 300 records" points to one mapping fault. It runs in the browser too. */
import { formatCount } from "@/lib/shared/format";

export interface ValueCount {
  values: Readonly<Record<string, string>>;
  count: number;
}

/** A fault that is worth a tally shows early, so values that first come after this many others are not counted. */
const MOST_COUNTED = 1000;
const MOST_KEPT = 50;

export class ValueTally {
  private readonly counts = new Map<string, ValueCount>();

  add(values: ValueCount["values"], count = 1): void {
    let key;
    for (const element in values) key = `${key ?? element}\t${values[element]}`;
    if (key === undefined) return;
    const known = this.counts.get(key);
    if (known) known.count += count;
    else if (this.counts.size < MOST_COUNTED) this.counts.set(key, { values, count });
  }

  commonest(): ValueCount[] {
    return [...this.counts.values()].sort((a, b) => b.count - a.count).slice(0, MOST_KEPT);
  }
}

export function mergeTallies(...tallies: (readonly ValueCount[] | undefined)[]): ValueCount[] {
  const merged = new ValueTally();
  for (const { values, count } of tallies.flatMap((tally) => tally ?? [])) merged.add(values, count);
  return merged.commonest();
}

const MOST_SHOWN = 5;

/** '"Z" on 300 records'. Where each record has a value of its own, as with ids, there is nothing to say. */
export function describeTally(tally: readonly ValueCount[] = []): string[] {
  const recurring = tally.length > MOST_SHOWN ? tally.filter(({ count }) => count > 1) : tally;
  return recurring.slice(0, MOST_SHOWN).map(({ values, count }) => {
    const said = Object.entries(values).map(
      ([element, value], _, { length }) => `${length > 1 ? `${element} ` : ""}${value ? `"${value}"` : "blank"}`,
    );
    return `${said.join(", ")} on ${formatCount(count, "record")}`;
  });
}
