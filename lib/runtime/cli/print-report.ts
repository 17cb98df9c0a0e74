import { once } from "node:events";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Rulebook } from "@/lib/engine/rules/model";
import { wordedForTerm } from "@/lib/engine/rules/worded-for-term";
import type { Report } from "@/lib/engine/validation/types";
import { isAccepted } from "@/lib/engine/validation/verdict";
import { projectRoot } from "@/lib/platform/config/project-root";
import { formatReport } from "./format-report";
import { jsonPieces, type PackedFindings } from "./packed-findings";

export interface PrintOptions {
  json?: boolean;
  all?: boolean;
  fullIds?: boolean;
  /** Of the portal that made the report. */
  url?: string;
}

const PIECE_LENGTH = 32_000;

/** In pieces, since a million findings would not fit in one string. */
function* asJson({ findings, ...rest }: Report, packed?: PackedFindings): Iterable<string | Buffer> {
  yield `${JSON.stringify(rest, null, 2).slice(0, -2)},\n  "findings": [`;
  let isFirst = true;
  for (const pieces of [jsonPieces(findings), packed?.piecesOf(rest.files.map(({ name }) => name)) ?? []]) {
    for (const piece of pieces) {
      yield isFirst ? piece.subarray(1) : piece;
      isFirst = false;
    }
  }
  yield "\n  ]\n}\n";
}

function* asText(rules: Rulebook, report: Report & { id?: string }, all: boolean): Iterable<string> {
  let piece = report.id ? `Submission: ${report.id}\n` : "";
  for (const line of formatReport(wordedForTerm(rules, report.term ?? ""), report, all)) {
    // A name or a value in a file must not be able to send commands to the terminal.
    piece += `${line.replace(/[^\P{Cc}\n]/gu, "�")}\n`;
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = "";
  }
  yield piece;
}

/** With no portal to link to, there is the manual that comes with the program. */
function withFullLink<Printed extends Report>(report: Printed, portal: string | undefined): Printed {
  if (!report.coverage) return report;
  const manual = `${pathToFileURL(path.join(projectRoot(), "docs/dictionaries.md"))}#how-fully-each-record-is-checked`;
  return {
    ...report,
    coverage: { ...report.coverage, link: portal ? new URL(report.coverage.link, portal).href : manual },
  };
}

/** Prints a report, with any further fields and `packed` findings it has, and sets the exit code from its verdict. */
export async function printReport(
  rules: Rulebook,
  report: Report & { id?: string },
  { json, all = false, url }: PrintOptions,
  packed?: PackedFindings,
): Promise<void> {
  process.exitCode = isAccepted(report.verdict) ? 0 : 1;
  for (const piece of json ? asJson(report, packed) : asText(rules, withFullLink(report, url), all)) {
    if (process.stdout.destroyed) return;
    if (!process.stdout.write(piece)) await once(process.stdout, "drain").catch(() => undefined);
  }
}
