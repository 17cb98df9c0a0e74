import { db } from "@/lib/db/client";
import { getCollection, getDictionary } from "@/lib/dictionary";
import type { Row } from "@/lib/dictionary/model";
import { rowOfText } from "@/lib/dictionary/values";
import { openSources } from "@/lib/intake/open-sources";
import type { RawRecord } from "@/lib/intake/types";
import type { FileSummary } from "@/lib/validation/types";
import { openOriginal } from "../uploads/open-original";

export interface ClearRecord {
  /** Fixed width: the line. Empty for a table. */
  text: string;
  /** The values as they were sent, with nothing derived. Null for a line of no known type. */
  row: Row | null;
}

/** Reads a stored record's line from its original. The caller authorises and audits the reveal. */
export async function readClearRecord(record: {
  resultId: number;
  fileIndex: number;
  line: number;
}): Promise<ClearRecord> {
  const { files, submission } = await db().result.findUniqueOrThrow({
    where: { id: record.resultId },
    select: { files: true, submission: { select: { id: true, window: true } } },
  });
  const summaries = files as unknown as FileSummary[];
  const { input } = summaries[record.fileIndex];
  const { original } = await db().submissionFile.findUniqueOrThrow({
    where: { submissionId_position: { submissionId: submission.id, position: input } },
    select: { original: true },
  });

  const { recordTypes } = getDictionary(getCollection(submission.window.collection).state);
  const sources = await openSources(openOriginal(original), recordTypes);
  const source = sources[record.fileIndex - summaries.findIndex((summary) => summary.input === input)];
  for await (const { records } of source.read()) {
    const found = records.find(({ line }) => line === record.line);
    if (found) return { text: found.text, row: rowOfRaw(found) };
  }
  throw new Error(`Line ${record.line} is not in its original.`);
}

function rowOfRaw({ type, text, cells }: RawRecord): Row | null {
  if (!type) return null;
  if (!cells) return rowOfText(type, text);
  return Object.fromEntries(
    type.elements.map(({ id, normalise }, index) => [id, (cells[index] && normalise?.(cells[index])) || cells[index]]),
  );
}
