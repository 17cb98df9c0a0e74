import type { ByteStream } from "../byte-stream";
import { Unreadable } from "../problem";
import type { AsciiPiece } from "../types";
import type { Encoding } from "./detect-encoding";
import { decodeKeepingStrayBytes } from "./stray-bytes";

export interface TextChunk {
  /** May hold stray bytes. */
  text: string;
  /** Its bytes, where it is known to be all ASCII, so that its lines need no closer look. */
  piece?: AsciiPiece;
  progress: number;
}

const DECODED_AT_ONCE = 52 * 1024;

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

export function decodeText(stream: ByteStream, encoding: Encoding): AsyncIterable<TextChunk> {
  return encoding === "bytes" ? decodeBytes(stream) : decodeUtf16(stream, encoding);
}

/** The start of a file, to see what it holds. */
export function decodeHead(head: Uint8Array, encoding: Encoding): string {
  return encoding === "bytes" ? decodeKeepingStrayBytes(head) : new TextDecoder(encoding).decode(head);
}

async function* decodeBytes(stream: ByteStream): AsyncIterable<TextChunk> {
  let held: Uint8Array = new Uint8Array(0);
  let read = 0;
  for await (const chunk of smallChunks(stream)) {
    read += chunk.length;
    const bytes = held.length === 0 ? chunk : join(held, chunk);
    const end = endOfWholeSequences(bytes);
    held = Uint8Array.from(bytes.subarray(end));
    yield decodeChunk(bytes.subarray(0, end), read / stream.size);
  }
  if (held.length > 0) yield decodeChunk(held, 1);
}

function decodeChunk(bytes: Uint8Array, progress: number): TextChunk {
  const text = utf8.decode(bytes);
  if (text.includes("\ufffd")) return { text: decodeKeepingStrayBytes(bytes), progress };
  const { buffer, byteOffset, length } = bytes;
  if (text.length !== length) return { text, progress };
  return { text, progress, piece: { bytes: new DataView(buffer, byteOffset, length), length } };
}

/** V8 allocates a string of over 128 KB many times more slowly, byte for byte, than a smaller one. */
async function* smallChunks(stream: ByteStream): AsyncIterable<Uint8Array> {
  for await (const chunk of stream.chunks()) {
    for (let at = 0; at < chunk.length; at += DECODED_AT_ONCE) yield chunk.subarray(at, at + DECODED_AT_ONCE);
  }
}

/** Where the chunk's last sequence starts, if the next chunk might complete it. */
function endOfWholeSequences(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3) && bytes[at] >= 0x80; at--) {
    if (bytes[at] >= 0xc0) return at;
  }
  return bytes.length;
}

function join(first: Uint8Array, second: Uint8Array): Uint8Array {
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

async function* decodeUtf16(stream: ByteStream, encoding: Encoding): AsyncIterable<TextChunk> {
  const decoder = new TextDecoder(encoding);
  let read = 0;
  let lastByte = 0;
  for await (const chunk of smallChunks(stream)) {
    read += chunk.length;
    lastByte = chunk.at(-1) ?? lastByte;
    yield { text: decoder.decode(chunk, { stream: true }), progress: read / stream.size };
  }
  // A tool that knows nothing of UTF-16 may have added a one-byte Ctrl-Z or newline.
  if (decoder.decode() !== "" && !(read % 2 === 1 && (lastByte === 0x1a || lastByte === 0x0a))) {
    throw new Unreadable("file-damaged", "This UTF-16 file ends in the middle of a character, so it was cut short.");
  }
}
