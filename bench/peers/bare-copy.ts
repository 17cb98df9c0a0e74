import fs from "node:fs";
import { pipeline } from "node:stream/promises";
import { from as copyFrom } from "pg-copy-streams";
import { databaseUrl } from "@/lib/platform/db/client";
import { withConnection } from "@/lib/platform/db/with-connection";
import { timed } from "../measure";
import type { TermSet } from "../term-sets";

const COPY = `COPY bare (text) FROM STDIN (FORMAT csv, DELIMITER e'\\x01', QUOTE e'\\x02')`;

/** The least that storing a set could cost: its lines, unchecked, into one table with a primary key. */
export function bareCopy(set: TermSet): Promise<number> {
  return withConnection(databaseUrl(), async (connection) => {
    await connection.query("CREATE TABLE bare (line int GENERATED ALWAYS AS IDENTITY PRIMARY KEY, text text)");
    const { seconds } = await timed(async () => {
      await connection.query("BEGIN");
      for (const file of set.files) await pipeline(fs.createReadStream(file.path), connection.query(copyFrom(COPY)));
      await connection.query("COMMIT");
    });
    const { rows } = await connection.query<{ stored: number }>("SELECT count(*)::int AS stored FROM bare");
    if (rows[0].stored !== set.records) throw new Error(`COPY stored ${rows[0].stored} of ${set.records} lines.`);
    await connection.query("DROP TABLE bare");
    return seconds;
  });
}
