import { closeSync, openSync, readSync } from "node:fs";
import { open, readdir, readFile, stat } from "node:fs/promises";
import { basename, join } from "node:path";
import { CLUTTER } from "@/lib/engine/intake/identify-kind";
import { fileOfBytes } from "@/lib/engine/intake/input-file";
import type { InputFile } from "@/lib/engine/intake/types";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a link to a folder, so name it by itself",
  EACCES: "permission is denied",
};

function fileOnDisk(path: string, name: string, size: number): InputFile {
  return {
    name,
    size,
    async read(offset, length) {
      const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(length, size - offset)));
      // Nothing else waits on this process, and going through the thread pool takes several times as long.
      const file = openSync(path, "r");
      try {
        if (readSync(file, bytes, 0, bytes.length, offset) < bytes.length)
          throw new Error(`${path} changed while it was being read.`);
        return bytes;
      } finally {
        closeSync(file);
      }
    },
  };
}

async function filesUnder(folder: string): Promise<string[]> {
  const paths: string[] = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    if (entry.name.startsWith(".") || CLUTTER.test(entry.isDirectory() ? `${entry.name}/` : entry.name)) continue;
    const path = join(folder, entry.name);
    paths.push(...(entry.isDirectory() ? await filesUnder(path) : [path]));
  }
  return paths;
}

async function filesIn(folder: string): Promise<string[]> {
  const paths = await filesUnder(folder);
  if (paths.length === 0) throw new Error(`The folder ${folder} holds no files.`);
  return paths.sort();
}

async function explaining<Value>(path: string, work: Promise<Value>): Promise<Value> {
  try {
    return await work;
  } catch (error) {
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ""];
    throw reason ? new Error(`Cannot read ${path}: ${reason}.`) : error;
  }
}

async function openFile(path: string, name: string): Promise<InputFile> {
  const stats = await stat(path);
  // A pipe can be read only once, and the engine reads each file several times.
  if (!stats.isFile()) return fileOfBytes(name, await readFile(path));
  await (await open(path)).close();
  return fileOnDisk(path, name, stats.size);
}

/** Opens files named on the command line. A folder stands for the files in it and in its subfolders. */
export async function openPaths(given: readonly string[]): Promise<InputFile[]> {
  const paths: string[] = [];
  for (const path of given) {
    const isFolder = (await explaining(path, stat(path))).isDirectory();
    paths.push(...(isFolder ? await explaining(path, filesIn(path)) : [path]));
  }
  const isShared = (name: string): boolean => paths.filter((path) => basename(path) === name).length > 1;
  return Promise.all(
    paths.map((path) => explaining(path, openFile(path, isShared(basename(path)) ? path : basename(path)))),
  );
}
