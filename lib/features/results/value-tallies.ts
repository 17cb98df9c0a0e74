/** Each edit's commonest values, since "Z on 300 records" points to one mapping fault. It runs in the browser too. */
import { formatCount } from "@/lib/shared/format";

export interface ValueCount {
  values: Readonly<Record<string, string>>;
  count: number;
}

/** A fault that is worth a tally shows early, so values that first come after this many others are not counted. */
const MOST_COUNTED = 1000;
const MOST_KEPT = 50;

/** A trie, with a level for each element and one for its value. Joining them into one key would take several times as long. */
interface Node {
  next?: Map<string, Node>;
  counted?: ValueCount;
}

export class ValueTally {
  private readonly root: Node = {};
  private readonly counts: ValueCount[] = [];

  /** Gives the first object that had these values, so that a store can keep them once. */
  add(values: ValueCount["values"], count = 1): ValueCount["values"] {
    let node: Node | undefined = this.root;
    for (const element in values) node = this.child(this.child(node, element), values[element]);
    if (!node || node === this.root || (!node.counted && this.counts.length >= MOST_COUNTED)) return values;
    if (!node.counted) this.counts.push((node.counted = { values, count: 0 }));
    node.counted.count += count;
    return node.counted.values;
  }

  commonest(): ValueCount[] {
    return this.counts.toSorted((a, b) => b.count - a.count).slice(0, MOST_KEPT);
  }

  private child(node: Node | undefined, text: string): Node | undefined {
    const known = node?.next?.get(text);
    if (known || !node || this.counts.length >= MOST_COUNTED) return known;
    return (node.next ??= new Map()).set(text, {}).get(text);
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
