import type { Memo } from "@/lib/dictionary/model";
import { ABSENT, KeyTable } from "./key-table";

const FIRST_SLOT = [0];

export class KeyMemo implements Memo {
  private table = new KeyTable();
  /** Several edits of one record ask about the same value, so the last answer is kept. */
  private readonly last = [""];
  private lastIsIn = false;

  get size(): number {
    return this.table.size;
  }

  add(value: string): void {
    if (this.lastIsIn && value === this.last[0]) return;
    this.last[0] = value;
    this.lastIsIn = true;
    this.table.claim("", this.last, FIRST_SLOT, 0);
  }

  clear(): void {
    if (this.table.size > 0) this.table = new KeyTable();
    this.lastIsIn = false;
  }

  has(value: string): boolean {
    if (value === this.last[0]) return this.lastIsIn;
    this.last[0] = value;
    return (this.lastIsIn = this.table.get("", this.last, FIRST_SLOT) !== ABSENT);
  }
}
