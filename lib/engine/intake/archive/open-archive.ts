import type { RecordType } from "@/lib/engine/rules/model";
import { type ByteStream, HEAD_BYTES, readStart } from "../byte-stream";
import { CLUTTER, isZip, refuseZippedDocument } from "../identify-kind";
import { fileOfBytes } from "../input-file";
import { intakeLimits } from "../limits";
import { openText } from "../open-text";
import { Unreadable } from "../problem";
import { sourceOfProblem } from "../source";
import type { InputFile, Source } from "../types";
import { openWorkbook } from "../xlsx/open-workbook";
import { findWorkbookPart } from "../xlsx/relationships";
import { type Allowance, newAllowance, OverLimit } from "./allowance";
import { listEntries } from "./list-entries";

/** Opens a ZIP or a workbook, which is a ZIP on the inside. */
export async function openArchive(
  file: InputFile,
  types: readonly RecordType[],
  spend: Allowance = newAllowance(),
  depth = 1,
): Promise<Source[]> {
  const entries = await listEntries(file, spend);
  refuseZippedDocument(entries.map(({ name }) => name));
  const book = await findWorkbookPart(entries);
  if (book) return openWorkbook(file.name, book, entries, types, spend);

  const files = entries.filter(({ name }) => !CLUTTER.test(name));
  if (files.length === 0) throw new Unreadable("file-empty", "This ZIP holds no files.");
  spend("sources", files.length);

  const sources: Source[] = [];
  for (const entry of files) {
    const stream = { ...entry, name: `${file.name}/${entry.name}` };
    try {
      sources.push(...(await openEntry(stream, types, spend, depth)));
    } catch (error) {
      if (!(error instanceof Unreadable) || error instanceof OverLimit) throw error;
      sources.push(sourceOfProblem(stream.name, error.problem));
    }
  }
  return sources;
}

async function openEntry(
  stream: ByteStream,
  types: readonly RecordType[],
  spend: Allowance,
  depth: number,
): Promise<Source[]> {
  const head = await readStart(stream, HEAD_BYTES);
  if (!isZip(head)) return [openText(stream, head, types)];
  if (depth >= intakeLimits.nesting) {
    throw new OverLimit(
      `This ZIP has archives inside archives, deeper than the limit of ${intakeLimits.nesting} levels.`,
    );
  }
  spend("nestedBytes", stream.size);
  return openArchive(fileOfBytes(stream.name, await readStart(stream, stream.size)), types, spend, depth + 1);
}
