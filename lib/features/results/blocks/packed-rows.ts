/*
 * Rows are packed a column at a time, since like values compress best side by side and a filter then parses only the
 * columns that it reads. Each column is one line: its name, a letter for its form, and its values. The forms are
 * p, a JSON list; t, texts with tabs between them; r, the distinct values and which one each row has, as JSON; and
 * b, each value's JSON with tabs between them. A block names its own columns, so a later release may add some.
 */

import { isAscii } from "node:buffer";
import { storableJson } from "@/lib/platform/db/storable";

export interface Columns<Row> {
  /** There must be at least one. */
  plain: readonly (keyof Row & string)[];
  /** With few different values. */
  repeating: readonly (keyof Row & string)[];
  /** So large that one row's value is parsed alone. */
  bulky: readonly (keyof Row & string)[];
}

const LINE_END = 0x0a;
const SPACE = 0x20;

export function packRows<Row>(rows: readonly Row[], columns: Columns<Row>): Buffer {
  return joinColumns(writeColumns(rows, columns));
}

/** The half of `packRows` that needs the rows. What it gives is quick to send to another thread. */
export function writeColumns<Row>(rows: readonly Row[], { plain, repeating, bulky }: Columns<Row>): string[] {
  const valuesOf = transpose(rows);
  const eachJson = (values: unknown[]): string =>
    values.map((value) => (value ? storableJson(value) : "null")).join("\t");
  return [
    ...plain.flatMap((name) => {
      const texts = withTabs(valuesOf(name));
      return texts === undefined ? [`${name} p`, storableJson(valuesOf(name)), "\n"] : [`${name} t`, texts, "\n"];
    }),
    ...repeating.map((name) => `${name} r${repeatingJson(valuesOf(name))}\n`),
    ...bulky.map((name) => `${name} b${eachJson(valuesOf(name))}\n`),
  ];
}

/** Writes over `room`, if that is large enough. */
export function joinColumns(parts: readonly string[], room = Buffer.alloc(0)): Buffer {
  const lengths = parts.map((part) => Buffer.byteLength(part));
  const size = lengths.reduce((sum, length) => sum + length);
  const bytes = size <= room.length ? room.subarray(0, size) : Buffer.allocUnsafe(size);
  let end = 0;
  // ASCII is the same in either encoding, and Latin-1 is a plain copy.
  parts.forEach((part, at) => (end += bytes.write(part, end, lengths[at] === part.length ? "latin1" : "utf8")));
  return bytes;
}

/** V8 reads a row's properties in their own order several times as quickly as by their names. */
function transpose<Row>(rows: readonly Row[]): (name: string) => unknown[] {
  const names: string[] = [];
  const columns: unknown[][] = [];
  // Not `new Array(length)`, which may have holes, and is then far slower to write as JSON.
  const blank: unknown[] = Array.from(rows, () => undefined);
  function columnOf(name: string): unknown[] {
    if (!names.includes(name)) columns[names.push(name) - 1] = blank.slice();
    return columns[names.indexOf(name)];
  }
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    let at = 0;
    for (const name in row) (names[at++] === name ? columns[at - 1] : columnOf(name))[index] = row[name];
  }
  return columnOf;
}

/** Undefined unless all are texts that need no escape. */
function withTabs(values: readonly unknown[]): string | undefined {
  if (!values.every((value) => typeof value === "string")) return undefined;
  const joined = values.join("\t");
  let tabs = 0;
  for (let at = joined.indexOf("\t"); at >= 0; at = joined.indexOf("\t", at + 1)) tabs++;
  return tabs < values.length && !joined.includes("\n") && !joined.includes("\0") ? joined : undefined;
}

function repeatingJson(values: readonly unknown[]): string {
  if (values.every((value) => value === values[0]))
    return `[${storableJson([values[0]])},[${"0,".repeat(values.length - 1)}0]]`;
  const numbers = new Map<unknown, number>();
  let last: unknown = numbers;
  let number = 0;
  const chosen: number[] = [];
  for (const value of values) {
    if (value !== last) {
      last = value;
      number = numbers.get(value) ?? numbers.size;
      if (number === numbers.size) numbers.set(value, number);
    }
    chosen.push(number);
  }
  return `[${storableJson([...numbers.keys()])},${JSON.stringify(chosen)}]`;
}

class Cursor {
  index = 0;
  readonly readers: ((index: number) => unknown)[] = [];

  constructor(readonly column: (name: string) => (index: number) => unknown) {}
}

/** One class for each set of columns, so that code which reads many blocks meets one shape of object. */
const cursors = new Map<string, typeof Cursor>();

function cursorClass(names: readonly string[]): typeof Cursor {
  class OfColumns extends Cursor {}
  names.forEach((name, place) =>
    Object.defineProperty(OfColumns.prototype, name, {
      get(this: Cursor): unknown {
        return (this.readers[place] ??= this.column(name))(this.index);
      },
    }),
  );
  return OfColumns;
}

/** The rows of one block. A column is parsed when it is first read. */
export class PackedRows<Row> {
  private readonly lines = new Map<string, Buffer>();
  private readonly readers = new Map<string, (index: number) => unknown>();

  constructor(bytes: Buffer) {
    for (let start = 0, end; (end = bytes.indexOf(LINE_END, start)) >= 0; start = end + 1) {
      const space = bytes.indexOf(SPACE, start);
      this.lines.set(bytes.toString("latin1", start, space), bytes.subarray(space + 1, end));
    }
  }

  /** A column's values in UTF-8, perhaps inside JSON, for a search that need not tell one row from the next. */
  bytesOf(name: keyof Row & string): Buffer {
    const line = this.lines.get(name)!;
    return line.subarray(1, formOf(line) === "r" ? line.lastIndexOf("],[") : line.length);
  }

  /** How a part of a value would stand in those bytes. */
  written(name: keyof Row & string, part: string): string {
    return formOf(this.lines.get(name)!) === "t" ? part : JSON.stringify(part).slice(1, -1);
  }

  /** A repeating column's values, each once. */
  distinct<Name extends keyof Row & string>(name: Name): Row[Name][] | undefined {
    return formOf(this.lines.get(name)!) === "r" ? JSON.parse(`${this.bytesOf(name).toString("utf8", 1)}]`) : undefined;
  }

  column<Name extends keyof Row & string>(name: Name): (index: number) => Row[Name] {
    if (!this.readers.has(name)) this.readers.set(name, readerOf(this.lines.get(name)!));
    return this.readers.get(name) as (index: number) => Row[Name];
  }

  get length(): number {
    const [first] = this.lines.values();
    return listOf(first).length;
  }

  /** Calls back with one object that stands for each row in turn, so it must not be kept. `keep` copies it. */
  forEach(visit: (row: Row, keep: () => Row) => void): void {
    const names = [...this.lines.keys()] as (keyof Row & string)[];
    const key = names.join();
    if (!cursors.has(key)) cursors.set(key, cursorClass(names));
    const cursor = new (cursors.get(key)!)((name) => this.column(name as keyof Row & string));
    const row = cursor as Row;
    const keep = (): Row => {
      const copy = {} as Row;
      for (const name of names) copy[name] = row[name];
      return copy;
    };
    for (const { length } = this; cursor.index < length; cursor.index++) visit(row, keep);
  }

  filter(matches: (row: Row) => boolean = () => true): Row[] {
    const rows: Row[] = [];
    this.forEach((row, keep) => void (matches(row) && rows.push(keep())));
    return rows;
  }
}

function formOf(line: Buffer): string {
  return String.fromCharCode(line[0]);
}

function listOf(line: Buffer): unknown[] {
  const text = line.toString(isAscii(line) ? "latin1" : "utf8", 1);
  return "tb".includes(formOf(line)) ? text.split("\t") : (JSON.parse(text) as unknown[]);
}

function readerOf(line: Buffer): (index: number) => unknown {
  const list = listOf(line);
  if (formOf(line) === "b") {
    const parsed: unknown[] = [];
    return (index) => (list[index] === "null" ? null : (parsed[index] ??= JSON.parse(list[index] as string)));
  }
  if (formOf(line) !== "r") return (index) => list[index];
  const [values, chosen] = list as [unknown[], number[]];
  return (index) => values[chosen[index]];
}
