import { maskLabel, type View } from "@/lib/access/masking";
import { Prisma } from "@/lib/platform/db/generated/client";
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

export type EntryRow = Omit<RecordEntry, "file"> & { fileIndex: number; districtOnly: boolean };

export const ENTRY_COLUMNS = Prisma.sql`record, ordinal, "fileIndex", line, college, label, rejected, "findingCount", "districtOnly"`;

export function describeEntry(view: View, { files }: OpenedResult, row: EntryRow): RecordEntry {
  const { record, ordinal, line, college, rejected, findingCount } = row;
  const label = maskLabel(view, row);
  return { record, ordinal, file: files[row.fileIndex]?.name ?? "", line, college, label, rejected, findingCount };
}
