import type { Finding } from "@/lib/engine/validation/types";

/** Keeps each string well under the size that V8 allocates slowly. */
const FINDINGS_IN_A_PIECE = 100;

interface SharedJson {
  of: Finding;
  beforeLine: string;
  beforeMessage: string;
  fix: string;
  message: string;
  messageJson: string;
}

const sharedByEdit = new Map<string, SharedJson>();

/** Most of a finding's JSON is that of its edit's last one, and making it afresh would take longer than the check. */
function sharedJson(finding: Finding): SharedJson {
  const { edit, kind, severity, file, record, college, elements, fix } = finding;
  const known = sharedByEdit.get(edit);
  const last = known?.of;
  const isAlike = last?.file === file && last.severity === severity && last.record === record && last.kind === kind;
  if (known && isAlike && last.college === college && last.fix === fix && isSameList(last.elements, elements))
    return known;
  const members = (object: object): string => JSON.stringify(object).slice(1, -1);
  const made = {
    of: finding,
    beforeLine: `,\n    {${members({ edit, kind, severity, file })},"line":`,
    beforeMessage: `,${members({ record, college, elements })},"message":`,
    fix: `,${members({ fix })}`,
    message: "",
    messageJson: '""',
  };
  sharedByEdit.set(edit, made);
  return made;
}

function isSameList(a: readonly string[], b: readonly string[]): boolean {
  return a === b || (a.length === b.length && a.every((id, index) => id === b[index]));
}

/** Only for the engine's findings of records, which have no other fields. */
function recordFindingJson(finding: Finding): string {
  const shared = sharedJson(finding);
  const { line, message, label, values, folded, fullId } = finding;
  if (message !== shared.message) shared.messageJson = JSON.stringify((shared.message = message));
  const { beforeLine, beforeMessage, messageJson, fix } = shared;
  const rest = JSON.stringify({ label, values, folded, fullId });
  return `${beforeLine}${line}${beforeMessage}${messageJson}${fix}${rest.length > 2 ? "," : ""}${rest.slice(1)}`;
}

const anyFindingJson = (finding: Finding): string => `,\n    ${JSON.stringify(finding)}`;

/** Findings as pieces of a JSON list, one finding a line. Each piece starts with its comma. */
export function* jsonPieces(findings: readonly Finding[], jsonOf = anyFindingJson): Iterable<Buffer> {
  for (let from = 0; from < findings.length; from += FINDINGS_IN_A_PIECE) {
    let piece = "";
    for (const finding of findings.slice(from, from + FINDINGS_IN_A_PIECE)) piece += jsonOf(finding);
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
    held.pieces.push(...jsonPieces(batch, recordFindingJson));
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
