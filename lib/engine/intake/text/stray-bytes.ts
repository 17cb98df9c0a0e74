/**
 * A byte that is not part of valid UTF-8 travels as the lone surrogate U+DC00 + byte, which no decoded text holds.
 * That keeps its width of one byte known until a fixed-width line has been cut into fields.
 */
const STRAY_BASE = 0xdc00;
const STRAY = /[\udc80-\udcff]/gu;

/** Bytes 0x80 to 0x9F. Node 20's TextDecoder reads these as Latin-1 control characters. */
const WINDOWS_1252 = "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** The length of the well-formed UTF-8 sequence that starts with a byte above 0x7F, or 0. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (!(bytes[at + 1] >= lowest && bytes[at + 1] <= highest)) return 0;
  for (let next = 2; next < length; next++) if ((bytes[at + next] & 0xc0) !== 0x80) return 0;
  return length;
}

export function decodeKeepingStrayBytes(bytes: Uint8Array): string {
  const parts: string[] = [];
  let from = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) continue;
    const length = sequenceLength(bytes, at);
    if (length > 0) {
      at += length - 1;
    } else {
      parts.push(utf8.decode(bytes.subarray(from, at)), String.fromCharCode(STRAY_BASE + bytes[at]));
      from = at + 1;
    }
  }
  parts.push(utf8.decode(bytes.subarray(from)));
  return parts.join("");
}

export function readStrayBytes(text: string): string {
  return text.replace(STRAY, (stray) => {
    const byte = stray.charCodeAt(0) - STRAY_BASE;
    return WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);
  });
}

/** How many bytes a code point took in the file, had that been UTF-8. */
export function byteWidth(codePoint: number): number {
  if (codePoint < 0x80 || (codePoint >= 0xdc80 && codePoint <= 0xdcff)) return 1;
  return codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
}
