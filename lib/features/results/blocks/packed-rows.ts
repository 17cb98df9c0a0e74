/*
 * Rows are packed a column at a time, since like values compress best side by side and a filter then parses only the
 * columns that it reads. Each column is one line: its name, a letter for its form, and JSON, which never holds a line
 * end or a tab of its own. A block names its own columns, so a later release may add some.
 */

import { storableJson } from "@/lib/platform/db/storable";

export interface Columns<Row> {
  /** A list of the values. */
  plain: readonly (keyof Row & string)[];
  /** The distinct values, and a list that says which one each row has. */
  repeating: readonly (keyof Row & string)[];
  /** The values with tabs between them, so that one row's can be parsed alone. */
  bulky: readonly (keyof Row & string)[];
}

const LINE_END = 0x0a;
const SPACE = 0x20;
/** What JSON may escape, but for a line feed. */
const ESCAPED = /[^\n !#-[\]-\ud7ff]/;

export function packRows<Row>(rows: readonly Row[], { plain, repeating, bulky }: Columns<Row>): Buffer {
  const valuesOf = (name: keyof Row): unknown[] => rows.map((row) => row[name]);
  const lines = [
    ...plain.map((name) => `${name} p${listJson(valuesOf(name))}`),
    ...repeating.map((name) => `${name} r${repeatingJson(valuesOf(name))}`),
    ...bulky.map(
      (name) =>
        `${name} b${valuesOf(name)
          .map((value) => (value ? storableJson(value) : "null"))
          .join("\t")}`,
    ),
  ];
  return Buffer.from(`${lines.join("\n")}\n`);
}

/** Joining texts that need no escape is several times quicker than JSON.stringify, and gives the same. */
function listJson(values: readonly unknown[]): string {
  if (!values.every((value) => typeof value === "string")) return storableJson(values);
  const joined = values.join("\n");
  if (ESCAPED.test(joined)) return storableJson(values);
  const json = joined.replaceAll("\n", '","');
  return json.length === joined.length + 2 * (values.length - 1) ? `["${json}"]` : storableJson(values);
}

function repeatingJson(values: readonly unknown[]): string {
  if (values.every((value) => value === values[0]))
    return `[${listJson([values[0]])},[${"0,".repeat(values.length - 1)}0]]`;
  const numbers = new Map<unknown, number>();
  let last: unknown = numbers;
  let number = 0;
  const chosen = values.map((value) => {
    if (value === last) return number;
    last = value;
    number = numbers.get(value) ?? numbers.size;
    if (number === numbers.size) numbers.set(value, number);
    return number;
  });
  return `[${listJson([...numbers.keys()])},${JSON.stringify(chosen)}]`;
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

  /** A column as JSON in UTF-8, for a search that need not tell one row from the next. */
  json(name: keyof Row & string): Buffer {
    const line = this.lines.get(name)!;
    return line.subarray(1, line[0] === "r".charCodeAt(0) ? line.lastIndexOf("],[") : line.length);
  }

  column<Name extends keyof Row & string>(name: Name): (index: number) => Row[Name] {
    if (!this.readers.has(name)) this.readers.set(name, readerOf(this.lines.get(name)!));
    return this.readers.get(name) as (index: number) => Row[Name];
  }

  get length(): number {
    const [first] = this.lines.values();
    return (JSON.parse(first.toString("utf8", 1)) as unknown[]).length;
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

function readerOf(line: Buffer): (index: number) => unknown {
  const json = line.toString("utf8", 1);
  const form = String.fromCharCode(line[0]);
  if (form === "b") {
    const each = json.split("\t");
    const parsed: unknown[] = [];
    return (index) => (each[index] === "null" ? null : (parsed[index] ??= JSON.parse(each[index])));
  }
  const list = JSON.parse(json) as unknown[];
  if (form === "p") return (index) => list[index];
  const [values, chosen] = list as [unknown[], number[]];
  return (index) => values[chosen[index]];
}
