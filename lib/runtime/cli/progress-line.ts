const QUIET_MILLISECONDS = 500;

export interface ProgressLine {
  show(label: string, fraction: number): void;
  clear(): void;
}

/** A line on a terminal's standard error that appears only once the work has taken a while. */
export function progressLine(): ProgressLine {
  const started = Date.now();
  let shown = "";
  function write(text: string): void {
    if (text === shown || !process.stderr.isTTY) return;
    process.stderr.write(`\r\x1b[K${text}`);
    shown = text;
  }
  return {
    show(label, fraction) {
      if (Date.now() - started > QUIET_MILLISECONDS) write(`${label} ${Math.floor(fraction * 100)}%`);
    },
    clear: () => write(""),
  };
}
