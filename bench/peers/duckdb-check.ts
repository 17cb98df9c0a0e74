import fs from "node:fs";
import path from "node:path";
import { DuckDBInstance } from "@duckdb/node-api";
import { getRecordType } from "@/lib/engine/rules/lookup";
import { projectRoot } from "@/lib/platform/config/project-root";
import { shippedRules } from "@/lib/states";
import { timed } from "../measure";
import type { TermSet } from "../term-sets";

const VIEWS = ["SB", "SX", "CB", "XB"];

/** Runs the SB and SX record edits in DuckDB, and gives the rejected lines as "SB:17". */
export async function duckdbCheck(set: TermSet): Promise<{ seconds: number; rejected: Set<string> }> {
  const edits = fs.readFileSync(path.join(projectRoot(), "bench/peers/record-edits.sql"), "utf8");
  const instance = await DuckDBInstance.create(":memory:");
  const connection = await instance.connect();
  try {
    const { seconds } = await timed(async () => {
      for (const code of VIEWS) await connection.run(viewOf(code, set));
      await connection.run(edits);
    });
    const lines = await connection.runAndReadAll("SELECT DISTINCT record || ':' || line FROM finding");
    return { seconds, rejected: new Set(lines.getRows().map(([line]) => String(line))) };
  } finally {
    connection.closeSync();
    instance.closeSync();
  }
}

/** Loading into a table first keeps the read parallel, since `rowid` then gives the line numbers. */
function viewOf(code: string, set: TermSet): string {
  const { elements, length } = getRecordType(shippedRules, code);
  const file = set.files.find(({ name }) => name.endsWith(`${code}.DAT`))!.path.replaceAll("'", "''");
  const columns = elements
    .filter(({ unused }) => !unused)
    .map(({ id, start, width }) => `rtrim(substr(text, ${start + 1}, ${width})) AS ${id}`);
  return `
    CREATE TEMP TABLE ${code}_lines AS
    FROM read_csv('${file}', columns = {text: 'VARCHAR'}, header = false, delim = '\x01', quote = '', auto_detect = false);
    CREATE TEMP VIEW ${code} AS
    SELECT rowid + 1 AS line, ${columns.join(", ")}, rtrim(substr(text, ${length + 1})) AS overflow
    FROM ${code}_lines WHERE starts_with(text, '${code}')`;
}
