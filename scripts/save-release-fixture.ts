// Saves a small database of this release, and its edit ids, against which later releases are tested.
import fs from "node:fs";
import path from "node:path";
import { format, resolveConfig } from "prettier";
import { createToken } from "@/lib/features/people/tokens/create-token";
import { fillRelease, readSubmission, RELEASES } from "@/lib/runtime/backup/testing/release";
import { writeBackup } from "@/lib/runtime/backup/write-backup";
import { databaseUrl } from "@/lib/platform/db/client";
import { readMigrations } from "@/lib/platform/db/migrate";
import { withDatabase } from "@/lib/platform/db/open-database";
import { withConnection } from "@/lib/platform/db/with-connection";
import { log } from "@/lib/platform/log";
import { shippedRules } from "@/lib/states";
import { startTemporaryPostgres } from "@/lib/testing/temporary-postgres";
import { TEST_KEY } from "@/lib/testing/test-key";
import { editCatalog } from "@/lib/engine/validation/catalog";
import { version } from "@/package.json";

const [backupFile, factsFile] = ["zip", "json"].map((ending) => path.join(RELEASES, `${version}.${ending}`));

async function save(): Promise<void> {
  const { reader, ids } = await fillRelease();
  const facts = {
    migrations: readMigrations().map(({ name, checksum }) => ({ name, checksum })),
    token: await createToken(reader, { name: "Release fixture" }),
    submissions: await Promise.all(ids.map((id) => readSubmission(reader, id))),
  };
  fs.rmSync(backupFile, { force: true });
  await withConnection(databaseUrl(), (connection) => writeBackup(connection, backupFile));
  fs.chmodSync(backupFile, 0o644);
  const style = { ...(await resolveConfig(factsFile)), parser: "json" };
  fs.writeFileSync(factsFile, await format(JSON.stringify(facts), style));
}

const editIds = editCatalog(shippedRules).map(({ id }) => `${id}\n`);
fs.writeFileSync("lib/engine/validation/testing/released-edit-ids.txt", editIds.sort().join(""));

log.level = "error";
process.noDeprecation = true;
const postgres = await startTemporaryPostgres();
Object.assign(process.env, { DATABASE_URL: postgres.url, TERMGATE_KEY: TEST_KEY });
await withDatabase(save).finally(postgres.stop);
console.log(`Saved ${path.relative(".", backupFile)} and ${path.basename(factsFile)}.`);
