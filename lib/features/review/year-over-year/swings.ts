/** A swing must be large enough to matter, and too large to be chance, so that a small college is not cried wolf at. */

export const LARGE_CHANGE_PERCENT = 15;
export const LARGE_SHIFT_POINTS = 5;
const STANDARD_ERRORS = 3;

export function isSwingInTotal(earlier: number, now: number): boolean {
  const change = Math.abs(now - earlier);
  return change * 100 >= earlier * LARGE_CHANGE_PERCENT && change > STANDARD_ERRORS * Math.sqrt(earlier + now);
}

export interface Share {
  count: number;
  /** Above zero. */
  total: number;
}

export function isSwingInShare(earlier: Share, now: Share): boolean {
  // In whole numbers, so that a shift of exactly the limit counts.
  const [shift, scale] = [Math.abs(now.count * earlier.total - earlier.count * now.total), now.total * earlier.total];
  const pooled = (earlier.count + now.count) / (earlier.total + now.total);
  const error = Math.sqrt(pooled * (1 - pooled) * (1 / earlier.total + 1 / now.total));
  return shift * 100 >= scale * LARGE_SHIFT_POINTS && shift / scale > STANDARD_ERRORS * error;
}

/** One thing to explain. */
export interface Swing {
  /** The same in every version: "total:SB", "mix:age", "unknown:SB.SB04". */
  id: string;
  sentence: string;
  /** Names it where its figures may not be shown. Only a confidential one has it. */
  topic?: string;
  /** In both years: counts for a total, and shares from 0 to 1 otherwise. */
  figures: Record<string, number>;
}

const SAME_PERCENT = 5;
const SAME_POINTS = 2;

/** Whether what was said of `explained` still holds. Both limits are well short of a swing, so it cannot have turned. */
export function isAboutTheSame(explained: Swing["figures"], { id, figures }: Swing): boolean {
  return Object.keys({ ...explained, ...figures }).every((name) => {
    const [then, now] = [explained[name] ?? 0, figures[name] ?? 0];
    return Math.abs(now - then) * 100 <= (id.startsWith("total:") ? then * SAME_PERCENT : SAME_POINTS);
  });
}
