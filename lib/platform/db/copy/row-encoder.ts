const INITIAL_BYTES = 1 << 16;
const NULL_LENGTH = -1;
const TEXT_TYPE = 25;
const JSONB_VERSION = 1;
/** Up to this length, a loop is quicker than a call into Buffer's own encoder. */
const SHORT_TEXT = 32;

/** PostgreSQL cannot hold a NUL or half a surrogate pair. One character takes its place, so columns stay put. */
export function storableText(text: string): string {
  return text.replaceAll("\0", "\uFFFD").toWellFormed();
}

/** The same for every string in a value that is to be stored as JSON. */
export function storableJson(value: unknown): string {
  const json = JSON.stringify(value);
  if (!json.includes("\\u")) return json;
  return json.replace(/\\(?:u0000|ud[89a-f]..|(.))/g, (escape, other?: string) => (other ? escape : "\uFFFD"));
}

/** Writes rows in COPY's binary format. Every value carries its length, so no text can break out of its column. */
export class RowEncoder {
  private bytes: Buffer = Buffer.allocUnsafeSlow(INITIAL_BYTES);
  private view = viewOf(this.bytes);
  /** Bytes written since the last `take`. */
  size = 0;

  row(columns: number): void {
    this.reserve(2);
    this.view.setInt16(this.size, columns);
    this.size += 2;
  }

  int(value: number | null): void {
    if (value === null) return this.word(NULL_LENGTH);
    this.word(4);
    this.word(value);
  }

  boolean(value: boolean): void {
    this.word(1);
    this.byte(Number(value));
  }

  /** The uuid at `index` in a run of them, or null. */
  uuid(run: Uint8Array | null, index: number): void {
    if (run === null) return this.word(NULL_LENGTH);
    this.word(16);
    this.reserve(16);
    for (let at = index * 16, end = at + 16; at < end; at++) this.bytes[this.size++] = run[at];
  }

  text(value: string | null): void {
    if (value === null) return this.word(NULL_LENGTH);
    const start = this.open();
    this.characters(value);
    this.close(start);
  }

  textArray(values: readonly string[]): void {
    const start = this.open();
    const [dimensions, hasNulls, lowerBound] = [Math.min(values.length, 1), 0, 1];
    this.word(dimensions);
    this.word(hasNulls);
    this.word(TEXT_TYPE);
    if (dimensions > 0) {
      this.word(values.length);
      this.word(lowerBound);
    }
    for (const value of values) this.text(value);
    this.close(start);
  }

  jsonb(value: object | null): void {
    if (value === null) return this.word(NULL_LENGTH);
    const start = this.open();
    this.byte(JSONB_VERSION);
    this.characters(storableJson(value));
    this.close(start);
  }

  bytea(value: Uint8Array | null): void {
    if (value === null) return this.word(NULL_LENGTH);
    this.word(value.length);
    this.reserve(value.length);
    this.bytes.set(value, this.size);
    this.size += value.length;
  }

  /** Gives up its rows with the memory that holds them, and goes on in `spare` or in new memory. */
  take(spare?: ArrayBufferLike): Buffer {
    const taken = this.bytes.subarray(0, this.size);
    this.bytes = spare ? Buffer.from(spare) : Buffer.allocUnsafeSlow(this.bytes.length);
    this.view = viewOf(this.bytes);
    this.size = 0;
    return taken;
  }

  private characters(text: string): void {
    this.reserve(text.length * 3);
    if (text.length <= SHORT_TEXT && this.plainCharacters(text)) return;
    this.size += this.bytes.write(text.includes("\0") ? storableText(text) : text, this.size);
  }

  private plainCharacters(text: string): boolean {
    const { bytes, size } = this;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code === 0 || code > 127) return false;
      bytes[size + index] = code;
    }
    this.size += text.length;
    return true;
  }

  /** Leaves room for a length that `close` fills in. */
  private open(): number {
    this.word(0);
    return this.size;
  }

  private close(start: number): void {
    this.view.setInt32(start - 4, this.size - start);
  }

  private word(value: number): void {
    this.reserve(4);
    this.view.setInt32(this.size, value);
    this.size += 4;
  }

  private byte(value: number): void {
    this.reserve(1);
    this.bytes[this.size++] = value;
  }

  private reserve(more: number): void {
    if (this.size + more <= this.bytes.length) return;
    const grown = Buffer.allocUnsafeSlow(2 * (this.size + more));
    this.bytes.copy(grown, 0, 0, this.size);
    this.bytes = grown;
    this.view = viewOf(grown);
  }
}

function viewOf(bytes: Buffer): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
