import fs from "node:fs";
import type { Writable } from "node:stream";
import { Reader, TextWriter, ZipReader, type FileEntry } from "@zip.js/zip.js";
import { MANIFEST_ENTRY, manifestSchema, tableEntry, type Manifest, type Table } from "./manifest";
import { writeThrough } from "./write-through";

export interface Backup {
  manifest: Manifest;
  /** Streams a table's rows into `destination`, and rejects if their checksum is wrong. */
  copyTable(table: Table, destination: Writable): Promise<void>;
  close(): Promise<void>;
}

/** Reads by position. A Blob would do, but on Node 20 its size wraps at 4 GB. */
class FileReader extends Reader<fs.promises.FileHandle> {
  constructor(private readonly handle: fs.promises.FileHandle) {
    super(handle);
  }

  async init(): Promise<void> {
    this.size = (await this.handle.stat()).size;
  }

  async readUint8Array(position: number, length: number): Promise<Uint8Array> {
    const { buffer, bytesRead } = await this.handle.read(new Uint8Array(length), 0, length, position);
    return buffer.subarray(0, bytesRead);
  }
}

export async function openBackup(file: string): Promise<Backup> {
  const handle = await fs.promises.open(file).catch((error: NodeJS.ErrnoException) => {
    throw new Error(`Cannot read ${file} (${error.code}).`);
  });
  try {
    const zip = new ZipReader(new FileReader(handle), { useWebWorkers: false, checkSignature: true });
    const entries = await zip.getEntries();
    const entry = (name: string): FileEntry => {
      const found = entries.find(({ filename }) => filename === name);
      if (!found || found.directory) throw new Error(`The backup lacks ${name}.`);
      return found;
    };
    return {
      manifest: manifestSchema.parse(JSON.parse(await entry(MANIFEST_ENTRY).getData(new TextWriter()))),
      async copyTable(table, destination): Promise<void> {
        await entry(tableEntry(table)).getData(writeThrough(destination));
      },
      close: () => handle.close(),
    };
  } catch (error) {
    await handle.close();
    throw new Error(`${file} is not a whole Termgate backup.`, { cause: error });
  }
}
