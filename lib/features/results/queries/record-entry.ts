import { maskLabel, type ResultView } from "@/lib/access/masking";
import type { RecordRow } from "../blocks/lists";
import type { OpenedResult } from "./open-result";

/** A record as lists show it. */
export interface RecordEntry {
  record: string;
  ordinal: number;
  file: string;
  line: number;
  college: string;
  label: string;
  rejected: boolean;
  findingCount: number;
}

export function describeEntry(view: ResultView, { files }: OpenedResult, row: RecordRow): RecordEntry {
  const { record, ordinal, line, college, rejected, findingCount } = row;
  const label = maskLabel(view, row);
  return { record, ordinal, file: files[row.fileIndex]?.name ?? "", line, college, label, rejected, findingCount };
}
