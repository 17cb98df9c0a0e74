import type { Finding } from "@/lib/engine/validation/types";

/** Keeps each string well under the size that V8 allocates slowly. */
const FINDINGS_IN_A_PIECE = 100;

/** Findings as pieces of a JSON list, one finding a line. Each piece starts with its comma. */
export function* jsonPieces(findings: readonly Finding[]): Iterable<Buffer> {
  for (let from = 0; from < findings.length; from += FINDINGS_IN_A_PIECE) {
    let piece = "";
    for (const finding of findings.slice(from, from + FINDINGS_IN_A_PIECE))
      piece += `,\n    ${JSON.stringify(finding)}`;
    yield Buffer.from(piece);
  }
}

/** Holds findings as the JSON that will be printed, since a million objects would keep the collector busy. */
export class PackedFindings {
  private readonly byFile = new Map<string | null, { pieces: Buffer[]; lastLine: number; isInOrder: boolean }>();

  readonly add = (batch: Finding[]): void => {
    if (batch.length === 0) return;
    const { file, line } = batch[0];
    if (!this.byFile.has(file)) this.byFile.set(file, { pieces: [], lastLine: 0, isInOrder: true });
    const held = this.byFile.get(file)!;
    held.isInOrder &&= line! >= held.lastLine;
    held.lastLine = batch.at(-1)!.line!;
    held.pieces.push(...jsonPieces(batch));
  };

  *piecesOf(fileNames: readonly string[]): Iterable<Buffer> {
    for (const name of new Set(fileNames)) {
      const { pieces = [], isInOrder = true } = this.byFile.get(name) ?? {};
      if (isInOrder) yield* pieces;
      else {
        // A file of several record types may have been checked in two rounds.
        const findings = pieces.flatMap((piece): Finding[] => JSON.parse(`[${piece.subarray(1)}]`));
        yield* jsonPieces(findings.sort((a, b) => a.line! - b.line!));
      }
    }
  }
}
