import { once } from "node:events";
import type { Report } from "@/lib/validation/types";
import { isAccepted } from "@/lib/validation/verdict";
import { formatReport } from "./format-report";

export interface PrintOptions {
  json?: boolean;
  all?: boolean;
}

const PIECE_LENGTH = 32_000;

/** One finding a line, since a million would not fit in one string. */
function* jsonLines({ findings, ...rest }: Report): Iterable<string> {
  yield `${JSON.stringify(rest, null, 2).slice(0, -2)},\n  "findings": [`;
  for (const [position, finding] of findings.entries()) {
    yield `    ${JSON.stringify(finding)}${position < findings.length - 1 ? "," : ""}`;
  }
  yield "  ]\n}";
}

/** A name or a value in a file must not be able to send commands to the terminal. */
function* printable(lines: Iterable<string>): Iterable<string> {
  for (const line of lines) yield line.replace(/[^\P{Cc}\n]/gu, "�");
}

async function writeLines(lines: Iterable<string>): Promise<void> {
  let piece = "";
  for (const line of lines) {
    piece += `${line}\n`;
    if (piece.length < PIECE_LENGTH) continue;
    if (process.stdout.destroyed) return;
    if (!process.stdout.write(piece)) await once(process.stdout, "drain").catch(() => undefined);
    piece = "";
  }
  process.stdout.write(piece);
}

/** Prints a report, with any further fields it has, and sets the exit code from its verdict. */
export async function printReport(
  report: Report & { id?: string },
  { json, all = false }: PrintOptions,
): Promise<void> {
  process.exitCode = isAccepted(report.verdict) ? 0 : 1;
  if (!json && report.id) process.stdout.write(`Submission: ${report.id}\n`);
  await writeLines(json ? jsonLines(report) : printable(formatReport(report, all)));
}
