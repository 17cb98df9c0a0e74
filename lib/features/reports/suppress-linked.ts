/** Hides small counts in tables that add up in several directions, and to each other. */
import { isSmall, SMALLEST_SHOWN, sum } from "./suppress";

export interface Sum {
  total: string;
  parts: readonly string[];
}

const ROUNDING = 1e-9;

/** The hidden cells that follow from the sums and the cells that are shown, by Gauss-Jordan elimination. */
export function findSolvable(sums: readonly Sum[], hidden: ReadonlySet<string>): string[] {
  const cells = [...hidden];
  const rows = sums.map(({ total, parts }) => cells.map((cell) => (cell === total ? -1 : +parts.includes(cell))));
  const pivots = new Set<number[]>();
  for (const column of cells.keys()) {
    const pivot = rows.find((row) => !pivots.has(row) && Math.abs(row[column]) > ROUNDING);
    if (!pivot) continue;
    pivots.add(pivot);
    for (const row of rows) {
      const factor = row === pivot ? 0 : row[column] / pivot[column];
      if (factor !== 0) pivot.forEach((value, index) => (row[index] -= factor * value));
    }
  }
  const unknowns = rows.map((row) => cells.filter((_, index) => Math.abs(row[index]) > ROUNDING));
  return unknowns.filter(({ length }) => length === 1).flat();
}

/**
 * Hides each small count, then others, smallest first, until what is hidden of any sum is large enough to show and
 * no hidden cell can be solved for. The second of each pair in `echoes` is hidden with the first, which it nearly repeats.
 */
export function suppressLinked(
  counts: ReadonlyMap<string, number>,
  sums: readonly Sum[],
  echoes: readonly (readonly [string, string])[] = [],
): Set<string> {
  const hidden = new Set([...counts.keys()].filter((cell) => isSmall(counts.get(cell)!)));
  const countOf = (cell: string): number => counts.get(cell)!;
  const cellsOf = ({ total, parts }: Sum): string[] => [...parts, total];
  // A zero goes last: a reader could rule out less than that.
  const cost = (cell: string): number => countOf(cell) || Number.MAX_SAFE_INTEGER;
  function hideOneOf(cells: readonly string[]): void {
    const [cheapest] = cells.filter((cell) => !hidden.has(cell)).sort((a, b) => cost(a) - cost(b));
    if (cheapest) hidden.add(cheapest);
  }
  function isExposed(each: Sum): boolean {
    const kept = cellsOf(each).filter((cell) => hidden.has(cell));
    if (kept.length < 2) return kept.length === 1;
    return !hidden.has(each.total) && sum(kept.map(countOf)) < Math.max(SMALLEST_SHOWN, kept.length + 1);
  }

  for (let before = -1; before < hidden.size;) {
    before = hidden.size;
    for (const [cell, echo] of echoes) if (hidden.has(cell) && counts.has(echo)) hidden.add(echo);
    for (const each of sums) if (isExposed(each)) hideOneOf(cellsOf(each));
    if (before < hidden.size) continue;
    const solvable = findSolvable(sums, hidden);
    hideOneOf(sums.map(cellsOf).flatMap((cells) => (cells.some((cell) => solvable.includes(cell)) ? cells : [])));
  }
  return hidden;
}
