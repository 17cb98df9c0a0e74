import { expect, inject, test } from "vitest";
import { db, disconnect } from "@/lib/platform/db/client";
import { migrate, readMigrations } from "@/lib/platform/db/migrate";
import { sealClearValues } from "@/lib/platform/db/seal-clear-values";
import { withConnection } from "@/lib/platform/db/with-connection";
import { createDatabase } from "@/lib/testing/temporary-postgres";
import { FILE_NAME, previewOf, rowsOf } from "./sealed-columns";

test("a table that release 0.1.0 stored in clear is sealed by the upgrade, and reads the same", async () => {
  await disconnect();
  const url = (process.env.DATABASE_URL = await createDatabase(inject("postgres").url));
  await withConnection(url, async (connection) => {
    await migrate(connection, readMigrations().slice(0, 2));
    await connection.query(String.raw`
      insert into "ReferenceTable" (id, code, "fileName", "originalId", "uploadedBy", state, preview) values
        (gen_random_uuid(), 'TopCodes', 'Peña "2".csv', gen_random_uuid(), 'Admin', 'done', '{"readable": true}'),
        (gen_random_uuid(), 'TopCodes', 'waiting.csv', gen_random_uuid(), 'Admin', 'queued', null);
      insert into "ReferenceSection" ("tableId", college, "rowCount", rows)
        select id, '', 1, '{"columns": ["TITLE"], "values": [["Café \\ Bar"]]}' from "ReferenceTable" where state = 'done'`);
    await migrate(connection);
    await sealClearValues(connection);
    await sealClearValues(connection);
  });
  const tables = await db().referenceTable.findMany({ include: { sections: true }, orderBy: { state: "desc" } });
  expect(
    tables.map((table) => [
      FILE_NAME.open(table.sealedFileName, table.id),
      previewOf(table),
      table.sections.flatMap(rowsOf),
    ]),
  ).toEqual([
    ['Peña "2".csv', { readable: true }, [{ TITLE: "Café \\ Bar" }]],
    ["waiting.csv", null, []],
  ]);
});
