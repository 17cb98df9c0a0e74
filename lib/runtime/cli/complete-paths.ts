import { mkdir } from "node:fs/promises";
import { basename, extname, join } from "node:path";
import { completeFiles } from "@/lib/states/washington/completed/complete-files";
import {
  parseFileName,
  type TableContent,
  type TableFile,
  writeTables,
} from "@/lib/states/washington/completed/table-files";
import { isAccepted } from "@/lib/engine/validation/verdict";
import { formatCount } from "@/lib/shared/format";
import { openPaths } from "./open-paths";
import { readSetOptions } from "./read-set-options";
import { saveFiles } from "./save-files";
import type { SetOptions } from "./set-options";

async function filesFor(output: string, tables: readonly TableContent[]): Promise<[string, TableFile][]> {
  const file = parseFileName(basename(output));
  if (file?.format === "csv" && tables.length > 1) {
    throw new Error(`A CSV file holds one table, and there are ${tables.length}. Give a folder, a .xlsx or a .zip.`);
  }
  if (file) return [[output, writeTables(file.stem, file.format, tables)]];
  if (extname(output) !== "")
    throw new Error(`Cannot write ${extname(output)} files. Give a folder, a .csv, a .xlsx or a .zip.`);
  await mkdir(output, { recursive: true });
  return tables.map((table) => [join(output, `${table.type.code}.csv`), writeTables(table.type.code, "csv", [table])]);
}

export async function completePaths(
  paths: string[],
  options: SetOptions & { output: string; force?: boolean },
): Promise<void> {
  const { summary, tables, filled } = await completeFiles(await openPaths(paths), await readSetOptions(options));
  if (tables.length === 0) {
    throw new Error(`The files hold no Washington table to complete. ${summary.findings[0]?.message ?? ""}`.trim());
  }
  await saveFiles(await filesFor(options.output, tables), options.force);

  console.log(`Filled in ${formatCount(filled, "value")} in ${formatCount(tables.length, "table")}.`);
  if (summary.notRun.length > 0)
    console.log(
      `${formatCount(summary.notRun.length, "edit")} could not run for want of a table, so some columns may be blank.`,
    );
  console.log(`Verdict: ${summary.verdict.replaceAll("_", " ")}. ${summary.reasons.join(" ")}`.trim());
  if (summary.verdict !== "accepted" || summary.notRun.length > 0) console.log("termgate check gives the details.");
  process.exitCode = isAccepted(summary.verdict) ? 0 : 1;
}
