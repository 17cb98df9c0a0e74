import type { RecordType } from "@/lib/engine/rules/model";
import { HEAD_BYTES, readStart, streamOfFile } from "./byte-stream";
import { isZip } from "./identify-kind";
import { maskNumbers } from "./mask-numbers";
import { openText } from "./open-text";
import { Unreadable } from "./problem";
import { sourceOfProblem } from "./source";
import type { InputFile, Source } from "./types";

/**
 * Finds the streams of records in a file, by its content and whatever its name. Never empty: a file that cannot be
 * read is one source whose only batch says why. It throws only when `file.read` does.
 */
export async function openSources(file: InputFile, types: readonly RecordType[]): Promise<Source[]> {
  const sources = await openByContent(file, types);
  return sources.map((source) => ({ ...source, name: maskNumbers(source.name) }));
}

async function openByContent(file: InputFile, types: readonly RecordType[]): Promise<Source[]> {
  const stream = streamOfFile(file);
  try {
    const head = await readStart(stream, HEAD_BYTES);
    if (!isZip(head)) return [openText(stream, head, types)];
    // Loaded on demand, since most files are plain text.
    const { openArchive } = await import("./archive/open-archive");
    return await openArchive(file, types);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return [sourceOfProblem(file.name, error.problem)];
  }
}
