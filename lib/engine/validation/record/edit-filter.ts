import type { Context, Guard, RecordEdit } from "@/lib/engine/rules/model";
import type { RecordReader } from "./record-reader";

/** The bits of a small integer. Later edits are always run. */
export const MOST_FILTERED = 30;
/** An element with more different values is not worth the lookups. */
const MOST_VALUES = 500;

interface GuardedSlot {
  slot: number;
  guards: { guard: Guard; bit: number }[];
  ruledOut: Map<string, number>;
  last: string | undefined;
  lastRuledOut: number;
}

/** Most edits concern a few values of one element, so each value is asked once which edits it rules out. */
export class EditFilter {
  private slots: GuardedSlot[] = [];

  constructor(
    edits: readonly RecordEdit[],
    private readonly reader: RecordReader,
    private readonly context: Context,
  ) {
    for (const [at, edit] of edits.slice(0, MOST_FILTERED).entries()) {
      for (const guard of edit.guards?.() ?? []) {
        const slot = reader.elements.findIndex(({ id }) => id === guard.element);
        if (slot < 0) continue;
        if (!this.slots.some((guarded) => guarded.slot === slot))
          this.slots.push({ slot, guards: [], ruledOut: new Map(), last: undefined, lastRuledOut: 0 });
        this.slots.find((guarded) => guarded.slot === slot)!.guards.push({ guard, bit: 1 << at });
      }
    }
  }

  /** A bit for each edit that cannot fail on the reader's current record. */
  ruledOut(): number {
    const { values } = this.reader;
    let bits = 0;
    for (const guarded of this.slots) {
      const value = values[guarded.slot];
      if (value !== guarded.last) {
        guarded.last = value;
        guarded.lastRuledOut = guarded.ruledOut.get(value) ?? this.learn(guarded, value);
      }
      bits |= guarded.lastRuledOut;
    }
    return bits;
  }

  private learn(guarded: GuardedSlot, value: string): number {
    let bits = 0;
    for (const { guard, bit } of guarded.guards) if (guard.rulesOut(value, this.context)) bits |= bit;
    if (guarded.ruledOut.set(value, bits).size > MOST_VALUES)
      this.slots = this.slots.filter((other) => other !== guarded);
    return bits;
  }
}
