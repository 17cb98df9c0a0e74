/** A made-up file. Its lines are made as they are asked for, so it can be of any size. */
export interface SyntheticFile {
  name: string;
  lines(): Iterable<string>;
}

const PIECE_LENGTH = 32_000;

/** The file's text in pieces, with the line ends that Windows exporters write. */
export function* piecesOf(file: SyntheticFile): Iterable<string> {
  let piece = "";
  for (const line of file.lines()) {
    piece += `${line}\r\n`;
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = "";
  }
  yield piece;
}

export function bytesOf(file: SyntheticFile): Uint8Array<ArrayBuffer> {
  const encoder = new TextEncoder();
  const pieces = Array.from(piecesOf(file), (piece) => encoder.encode(piece));
  const bytes = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    bytes.set(piece, offset);
    offset += piece.length;
  }
  return bytes;
}
