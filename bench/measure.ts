export async function timed<T>(work: () => Promise<T>): Promise<{ seconds: number; value: T }> {
  const start = performance.now();
  const value = await work();
  return { seconds: (performance.now() - start) / 1000, value };
}

/** By nearest rank. */
export function percentile(samples: readonly number[], percent: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  return sorted[Math.ceil((sorted.length * percent) / 100) - 1];
}

export function median(samples: readonly number[]): number {
  return percentile(samples, 50);
}

/** `count` numbers below `end`, evenly spaced from the first to the last. */
export function spread(count: number, end: number): number[] {
  return Array.from({ length: count }, (_, step) => Math.floor(((end - 1) * step) / (count - 1)));
}
