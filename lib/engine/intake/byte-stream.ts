import type { InputFile } from "./types";

/** Bytes that can be read from the start any number of times: a file, or an entry of an archive. */
export interface ByteStream {
  name: string;
  size: number;
  chunks(): AsyncIterable<Uint8Array>;
}

export const CHUNK_BYTES = 256 * 1024;
/** How much of a file is looked at to decide what it is. */
export const HEAD_BYTES = 128 * 1024;

export function streamOfFile(file: InputFile): ByteStream {
  return {
    name: file.name,
    size: file.size,
    async *chunks() {
      if (file.chunks) return yield* file.chunks();
      for (let offset = 0; offset < file.size;) {
        const chunk = await file.read(offset, Math.min(CHUNK_BYTES, file.size - offset));
        if (chunk.length === 0) throw new Error("A file ended before its stated size.");
        offset += chunk.length;
        yield chunk;
      }
    },
  };
}

/** The first `length` bytes, or all of a shorter stream. */
export async function readStart(stream: ByteStream, length: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(Math.min(length, stream.size));
  let filled = 0;
  for await (const chunk of stream.chunks()) {
    const part = chunk.subarray(0, bytes.length - filled);
    bytes.set(part, filled);
    filled += part.length;
    // A short stream is read past its last byte, which is when an archive verifies its checksum.
    if (filled === length && length < stream.size) break;
  }
  return bytes.subarray(0, filled);
}
