import { formatNumber } from "@/lib/shared/format";
import type { ByteStream } from "../byte-stream";
import { intakeLimits } from "../limits";
import { Unreadable } from "../problem";
import type { InputFile } from "../types";
import { type Allowance, OverLimit } from "./allowance";
import { type FileEntry, Reader, ZipReader } from "./zip-library";

const STORED = 0;
const DEFLATED = 8;
/** The directory is read in one piece, and this is ample for the most entries allowed. */
const LARGEST_READ = 8 * 1024 * 1024;
const TOO_MANY = `This ZIP has more than the limit of ${formatNumber(intakeLimits.entries)} entries.`;

class FileReader extends Reader<InputFile> {
  /** The library may wrap what a read throws. A failed read must still never pass for a damaged archive. */
  failure: unknown;
  readonly #file: InputFile;

  constructor(file: InputFile) {
    super(file);
    this.#file = file;
    this.size = file.size;
  }

  override async readUint8Array(offset: number, length: number): Promise<Uint8Array> {
    const available = offset >= 0 ? Math.min(length, this.size - offset) : 0;
    if (!(available > 0)) return new Uint8Array(0);
    try {
      if (available > LARGEST_READ) throw new OverLimit(TOO_MANY);
      return new Uint8Array(await this.#file.read(offset, available));
    } catch (error) {
      this.failure = error;
      throw error;
    }
  }
}

/** The files in a ZIP, each named by its path inside. */
export async function listEntries(file: InputFile, spend: Allowance): Promise<ByteStream[]> {
  const reader = new FileReader(file);
  const entries: ByteStream[] = [];
  let count = 0;
  try {
    // Paths only label findings and never reach a disk, so any path will do.
    for await (const entry of new ZipReader(reader, { filenameValidation: "tolerant" }).getEntriesGenerator()) {
      if (++count > intakeLimits.entries) throw new OverLimit(TOO_MANY);
      if (entry.directory) continue;
      if (entry.encrypted) throw new Unreadable("file-password-protected", "This ZIP is protected by a password.");
      spend("unpackedBytes", entry.uncompressedSize);
      const name = entry.filename
        .replaceAll("\\", "/")
        .replace(/\p{Cc}/gu, " ")
        .replace(/^\.?\//, "");
      entries.push({
        name: name.slice(-255).toWellFormed(),
        size: entry.uncompressedSize,
        chunks: () => unpack(entry, reader),
      });
    }
  } catch (error) {
    if (error instanceof Unreadable) throw error;
    throw (
      reader.failure ??
      new Unreadable(
        "file-damaged",
        "This ZIP or workbook is cut short or damaged: its list of contents cannot be read.",
      )
    );
  }
  return entries;
}

async function* unpack(entry: FileEntry, reader: FileReader): AsyncIterable<Uint8Array> {
  if (entry.compressionMethod !== STORED && entry.compressionMethod !== DEFLATED) {
    throw new Unreadable(
      "file-wrong-kind",
      "This file was packed by a method other than ZIP's usual Deflate. Pack it again with the standard settings, or send it unpacked.",
    );
  }
  let pipe!: TransformStreamDefaultController<Uint8Array>;
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
    start: (controller) => (pipe = controller),
  });
  const unpacking = entry.getData(writable, { checkCrc32: true, preventClose: true }).then(
    () => writable.close().catch(() => undefined),
    (error: unknown) => pipe.error(error),
  );
  const output = readable.getReader();
  try {
    let size = 0;
    for (let next = await output.read(); !next.done; next = await output.read()) {
      size += next.value.length;
      // The limits were checked against the stated size.
      if (size > entry.uncompressedSize) throw new RangeError("The entry is larger than stated.");
      yield next.value;
    }
  } catch {
    throw (
      reader.failure ?? new Unreadable("file-damaged", "This file is damaged: it does not unpack to what was packed.")
    );
  } finally {
    await output.cancel().catch(() => undefined);
    await unpacking;
  }
}
