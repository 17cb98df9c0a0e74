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

export function atMost(value: number, most: number, say: (value: number) => string): Figure["target"] {
  return { text: `at most ${say(most)}`, met: value <= most };
}

export function memoryFigure(measure: string, peaks: (number | undefined)[], most?: number): Figure {
  if (!peaks.every((peak) => peak !== undefined)) return { measure, result: "measured only on Linux" };
  const target = most === undefined ? undefined : atMost(Math.max(...peaks), most, sayMegabytes);
  return { measure, result: peaks.map(sayMegabytes).join(" and "), target };
}

export function markdownTable(figures: readonly Figure[], earlier: readonly Figure[]): string {
  const withEarlier = (cell: string): string[] => (earlier.length > 0 ? [cell] : []);
  const rows = figures.map(({ measure, result, target }) => [
    measure,
    result,
    ...withEarlier(earlier.find((figure) => figure.measure === measure)?.result ?? ""),
    target ? `${target.text}: ${target.met ? "met" : "**missed**"}` : "",
  ]);
  const headings = ["Measure", "Result", ...withEarlier("Earlier release"), "Target"];
  return [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** Goes to standard error, so that standard output holds only the table. */
export function note(text: string): void {
  console.error(`[${process.uptime().toFixed(0).padStart(3)} s] ${text}`);
}
