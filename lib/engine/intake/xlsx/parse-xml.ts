import { SaxesParser } from "saxes";
import type { ByteStream } from "../byte-stream";
import { Unreadable } from "../problem";
import { decodeText } from "../text/decode-text";

export interface XmlHandlers {
  /** Names come without their namespace prefix. */
  open?(name: string, attributes: Record<string, string>): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** The parser holds a tag or a run of text whole, and every tag that is still open. */
const LONGEST_TOKEN = 1024 * 1024;
const DEEPEST = 64;

export function damagedWorkbook(): Unreadable {
  return new Unreadable("file-damaged", "This workbook is damaged. Open it in Excel and save it again.");
}

/** Streams a part of a workbook to the handlers, and gives the share read after each chunk. */
export async function* streamXml(part: ByteStream, handlers: XmlHandlers): AsyncIterable<number> {
  const parser = new SaxesParser({ position: false, xmlns: false } as const);
  const localName = (name: string): string => name.slice(name.indexOf(":") + 1);
  let depth = 0;
  let sinceTag = 0;
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > DEEPEST) throw damagedWorkbook();
    sinceTag = 0;
    handlers.open?.(localName(name), attributes);
  });
  parser.on("closetag", ({ name }) => {
    depth--;
    handlers.close?.(localName(name));
  });
  parser.on("text", (text) => handlers.text?.(text));
  parser.on("cdata", (text) => handlers.text?.(text));
  parser.on("error", () => {
    throw damagedWorkbook();
  });

  for await (const { text, progress } of decodeText(part, "bytes")) {
    sinceTag += text.length;
    parser.write(text);
    if (sinceTag > LONGEST_TOKEN) throw damagedWorkbook();
    yield progress;
  }
  parser.close();
}

export async function parseXml(part: ByteStream, handlers: XmlHandlers): Promise<void> {
  for await (const progress of streamXml(part, handlers)) void progress;
}

/** A workbook writes the characters that XML forbids as _x000D_. */
export function unescapeText(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([0-9a-f]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))).toWellFormed();
}
