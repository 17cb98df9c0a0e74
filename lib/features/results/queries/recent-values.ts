interface Entry<Value> {
  value: Promise<Value>;
  /** Zero until it has been made. */
  size: number;
  expiry: NodeJS.Timeout;
}

interface Limits<Value> {
  sizeOf(value: Value): number;
  /** Of all the values together. Past it, the one used longest ago goes first. */
  maxSize: number;
  idleMs: number;
}

/** Keeps values that are slow to make for as long as they are in use. Callers who ask at once share one making. */
export class RecentValues<Value> {
  /** In the order in which they were last used. */
  private readonly entries = new Map<string, Entry<Value>>();

  constructor(private readonly limits: Limits<Value>) {}

  get(key: string, make: () => Promise<Value>): Promise<Value> {
    const entry = this.entries.get(key) ?? this.start(key, make);
    entry.expiry.refresh();
    this.entries.delete(key);
    this.entries.set(key, entry);
    return entry.value;
  }

  private start(key: string, make: () => Promise<Value>): Entry<Value> {
    const entry = { value: make(), size: 0, expiry: setTimeout(() => this.forget(key), this.limits.idleMs).unref() };
    entry.value.then(
      (value) => {
        entry.size = this.limits.sizeOf(value);
        this.trim();
      },
      () => this.forget(key),
    );
    return entry;
  }

  private trim(): void {
    let total = [...this.entries.values()].reduce((sum, { size }) => sum + size, 0);
    for (const [key, { size }] of this.entries) {
      if (total <= this.limits.maxSize) return;
      total -= size;
      this.forget(key);
    }
  }

  private forget(key: string): void {
    clearTimeout(this.entries.get(key)?.expiry);
    this.entries.delete(key);
  }
}
