import type { ByteStream } from "../byte-stream";
import { Unreadable } from "../problem";
import type { Encoding } from "./detect-encoding";
import { decodeKeepingStrayBytes } from "./stray-bytes";

export interface TextChunk {
  /** May hold stray bytes. */
  text: string;
  /** Known to be all ASCII, so that its lines need no closer look. */
  ascii: boolean;
  progress: number;
}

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
  for await (const chunk of stream.chunks()) {
    read += chunk.length;
    const bytes = held.length === 0 ? chunk : join(held, chunk);
    const end = endOfWholeSequences(bytes);
    held = Uint8Array.from(bytes.subarray(end));
    yield decodeChunk(bytes.subarray(0, end), read / stream.size);
  }
  if (held.length > 0) yield decodeChunk(held, 1);
}

function decodeChunk(bytes: Uint8Array, progress: number): TextChunk {
  if (!isAscii(bytes)) return { text: decodeKeepingStrayBytes(bytes), ascii: false, progress };
  // Node's Buffer copies ASCII several times faster than its TextDecoder does.
  const text = globalThis.Buffer?.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  return { text: text ?? utf8.decode(bytes), ascii: true, progress };
}

function isAscii(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let bits = 0;
  let at = 0;
  for (const last = bytes.length - 8; at <= last; at += 8)
    bits |= view.getInt32(at, true) | view.getInt32(at + 4, true);
  for (; at < bytes.length; at++) bits |= bytes[at];
  return (bits & 0x80808080) === 0;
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
  for await (const chunk of stream.chunks()) {
    read += chunk.length;
    lastByte = chunk.at(-1) ?? lastByte;
    yield { text: decoder.decode(chunk, { stream: true }), ascii: false, progress: read / stream.size };
  }
  // A tool that knows nothing of UTF-16 may have added a one-byte Ctrl-Z or newline.
  if (decoder.decode() !== "" && !(read % 2 === 1 && (lastByte === 0x1a || lastByte === 0x0a))) {
    throw new Unreadable("file-damaged", "This UTF-16 file ends in the middle of a character, so it was cut short.");
  }
}
