/** Seeded chance. The same parts always give the same draws, so any one record can be made without the others. */
export class Random {
  private state = 0x9e3779b9;

  constructor(...parts: readonly number[]) {
    for (const part of parts) this.state = scramble(this.state ^ part);
  }

  /** From 0 up to, but not including, 1. */
  next(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return (scramble(this.state) >>> 0) / 2 ** 32;
  }

  /** A whole number from `least` to `most`, both included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  chance(share: number): boolean {
    return this.next() < share;
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.between(0, items.length - 1)];
  }

  /** Picks a key in proportion to its weight. The weights total 100. */
  weighted(weights: readonly (readonly [string, number])[]): string {
    let left = this.next() * 100;
    for (const [key, weight] of weights) if ((left -= weight) < 0) return key;
    return weights[0][0];
  }
}

function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
  return twice ^ (twice >>> 15);
}
