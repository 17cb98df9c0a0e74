import { db } from "@/lib/platform/db/client";
import { recordTypesOf } from "@/lib/engine/rules/lookup";
import { rulesOfResult } from "@/lib/features/rule-sets";
import type { Row } from "@/lib/engine/rules/model";
import { rowOfText } from "@/lib/engine/rules/values";
import { openSources } from "@/lib/engine/intake/open-sources";
import type { RawRecord, Source } from "@/lib/engine/intake/types";
import { openOriginal } from "@/lib/features/uploads/open-original";
import { filesOf } from "../result-files";

export interface ClearRecord {
  line: number;
  /** Fixed width: the line. Empty for a table. */
  text: string;
  /** The values as they were sent, with nothing derived. Null for a line of no known type. */
  row: Row | null;
}

interface StoredSource {
  resultId: number;
  fileIndex: number;
}

/** Reads a stored record's line from its original. The caller authorizes and audits the reveal. */
export async function readClearRecord(record: StoredSource & { line: number }): Promise<ClearRecord> {
  for await (const { records } of (await reopenSource(record)).read()) {
    const found = records.find(({ line }) => line === record.line);
    if (found) return clearRecordOf(found);
  }
  throw new Error(`Line ${record.line} is not in its original.`);
}

/** The same for every record of one file, in order. */
export async function* readClearRecords(source: StoredSource): AsyncGenerator<ClearRecord> {
  for await (const { records } of (await reopenSource(source)).read()) yield* records.map(clearRecordOf);
}

async function reopenSource({ resultId, fileIndex }: StoredSource): Promise<Source> {
  const { sealedFiles, submissionId, rulesVersion } = await db().result.findUniqueOrThrow({
    where: { id: resultId },
    select: { sealedFiles: true, submissionId: true, rulesVersion: true },
  });
  const summaries = filesOf({ id: resultId, sealedFiles });
  const { input } = summaries[fileIndex];
  const { original } = await db().submissionFile.findUniqueOrThrow({
    where: { submissionId_position: { submissionId, position: input } },
    select: { original: true },
  });
  const sources = await openSources(openOriginal(original), recordTypesOf(await rulesOfResult({ rulesVersion })));
  return sources[fileIndex - summaries.findIndex((summary) => summary.input === input)];
}

function clearRecordOf(record: RawRecord): ClearRecord {
  return { line: record.line, text: record.text, row: rowOfRaw(record) };
}

function rowOfRaw({ type, text, cells }: RawRecord): Row | null {
  if (!type) return null;
  if (!cells) return rowOfText(type, text);
  return Object.fromEntries(
    type.elements.map(({ id, normalize }, index) => [id, (cells[index] && normalize?.(cells[index])) || cells[index]]),
  );
}
