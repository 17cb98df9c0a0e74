export interface Figure {
  measure: string;
  result: string;
  target?: { text: string; met: boolean };
}

export function formatCount(count: number): string {
  return Math.round(count).toLocaleString("en-US");
}

export function saySeconds(seconds: number): string {
  return seconds < 1 ? `${formatCount(seconds * 1000)} ms` : `${seconds.toFixed(1)} s`;
}

export function sayMegabytes(bytes: number): string {
  return `${formatCount(bytes / 1e6)} MB`;
}

/** Two times and their ratio, held to `most` if that is given. */
export function ratioFigure(measure: string, ours: number, theirs: number, most?: number): Figure {
  return {
    measure,
    result: `${saySeconds(ours)} against ${saySeconds(theirs)}: ${(ours / theirs).toFixed(2)} times`,
    target: most === undefined ? undefined : { text: `at most ${most} times`, met: ours / theirs <= most },
  };
}

const WORKER_BYTES = 700e6;

export function workerMemoryFigure(measure: string, peaks: (number | undefined)[]): Figure {
  if (!peaks.every((peak) => peak !== undefined)) return { measure, result: "measured only on Linux" };
  return {
    measure,
    result: peaks.map(sayMegabytes).join(" and "),
    target: { text: `under ${sayMegabytes(WORKER_BYTES)}`, met: Math.max(...peaks) < WORKER_BYTES },
  };
}

export function markdownTable(figures: readonly Figure[]): string {
  const rows = figures.map(({ measure, result, target }) => [
    measure,
    result,
    target ? `${target.text}: ${target.met ? "met" : "**missed**"}` : "",
  ]);
  return [["Measure", "Result", "Target"], ["---", "---", "---"], ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

/** Goes to standard error, so that standard output holds only the table. */
export function note(text: string): void {
  console.error(`[${process.uptime().toFixed(0).padStart(3)} s] ${text}`);
}
