/** Hides small groups in figures that may be published. Null stands for a hidden figure. */

export const SMALLEST_SHOWN = 10;

export function sum(counts: readonly number[]): number {
  return counts.reduce((total, count) => total + count, 0);
}

export function isSmall(count: number): boolean {
  return count > 0 && count < SMALLEST_SHOWN;
}

/**
 * Widens a choice of hidden rows, smallest first, until subtracting from a column's total tells nothing: what is
 * hidden of it must be a group large enough to show, spread over several rows, and more than one for each.
 */
function withComplements(rows: readonly (readonly number[])[], hidden: readonly boolean[]): boolean[] {
  const chosen = rows.map((row, index) => hidden[index] || row.some(isSmall));
  const isSafe = (): boolean => {
    const kept = rows.filter((_, index) => chosen[index]);
    const least = Math.max(SMALLEST_SHOWN, kept.length + 1);
    return kept.length !== 1 && (kept[0] ?? []).every((_, column) => sum(kept.map((row) => row[column])) >= least);
  };
  const bySize = [...rows.keys()].filter((index) => sum(rows[index]) > 0).sort((a, b) => sum(rows[a]) - sum(rows[b]));
  for (const index of bySize) if (!isSafe()) chosen[index] = true;
  // The zeros go too, or they would say which groups the few belong to.
  return isSafe() ? chosen : rows.map(() => true);
}

export interface Outcomes<Count = number> {
  count: Count;
  /** Of `count`. */
  successes: Count;
}

/** How figures are made fit to show. */
export interface Disclosure {
  /** A figure that is not part of a larger one. */
  total(count: number): number | null;
  /** The parts of a total that is shown. */
  parts(counts: readonly number[]): (number | null)[];
  /** Likewise for groups that each have a rate. Few failures give as much away as few successes. */
  outcomes(groups: readonly Outcomes[]): Outcomes<number | null>[];
}

export const SHOW_ALL: Disclosure = {
  total: (count) => count,
  parts: (counts) => [...counts],
  outcomes: (groups) => groups.map(({ count, successes }) => ({ count, successes })),
};

export const SUPPRESS: Disclosure = {
  total: (count) => (isSmall(count) ? null : count),
  parts(counts) {
    const rows = counts.map((count) => [count]);
    return withComplements(rows, []).map((hidden, index) => (hidden ? null : counts[index]));
  },
  outcomes(groups) {
    const counts = SUPPRESS.parts(groups.map(({ count }) => count));
    const hidden = withComplements(
      groups.map(({ count, successes }) => [successes, count - successes]),
      counts.map((count) => count === null),
    );
    return groups.map(({ successes }, index) => ({
      count: counts[index],
      successes: hidden[index] ? null : successes,
    }));
  },
};

/** Null when either figure is hidden, or there is nothing to take a share of. */
export function shareOf(count: number | null, total: number | null): number | null {
  return count === null || !total ? null : count / total;
}
