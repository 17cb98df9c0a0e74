import type { Memo } from "@/lib/engine/rules/model";
import { Key } from "./key";
import { ABSENT, KeyTable } from "./key-table";

export class KeyMemo implements Memo {
  private readonly key = new Key();
  private table: KeyTable | undefined;
  /** Several edits of one record ask about the same value, so the last answer is kept. */
  private last = "";
  private lastIsIn = false;

  add(value: string): void {
    if (this.lastIsIn && value === this.last) return;
    this.last = value;
    this.lastIsIn = true;
    (this.table ??= new KeyTable()).claim(this.key.start(value), 0);
  }

  clear(): void {
    this.table = undefined;
    this.lastIsIn = false;
  }

  has(value: string): boolean {
    if (!this.table || value === this.last) return this.lastIsIn;
    this.last = value;
    return (this.lastIsIn = this.table.get(this.key.start(value)) !== ABSENT);
  }
}
