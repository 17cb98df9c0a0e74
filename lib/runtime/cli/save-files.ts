import { existsSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import type { TableFile } from "@/lib/states/washington/completed/table-files";

/** Writes nothing if one of the files exists, unless forced. Only the owner may read them: they can hold student data. */
export async function saveFiles(
  files: readonly (readonly [string, TableFile])[],
  force = false,
  say = console.log,
): Promise<void> {
  const taken = files.find(([path]) => existsSync(path));
  if (taken && !force) throw new Error(`${taken[0]} exists. Add --force to replace it.`);
  for (const [path, { body }] of files) {
    await writeFile(path, body as unknown as AsyncIterable<Uint8Array>, { mode: 0o600 });
    say(`Wrote ${path}`);
  }
}
