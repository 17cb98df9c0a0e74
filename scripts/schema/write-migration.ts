import fs from "node:fs";
import path from "node:path";
import { migrationsFolder, readMigrations } from "@/lib/platform/db/migrate";
import { findDrift } from "./find-drift";

const name = process.argv[2] ?? "";
if (!/^[a-z0-9_]+$/.test(name)) {
  console.error("Name the migration in lower case, as in: npm run migration add_waiver_reason");
  process.exit(2);
}

const number = parseInt(readMigrations().at(-1)?.name ?? "0", 10) + 1;
const file = path.join(migrationsFolder(), `${String(number).padStart(4, "0")}_${name}`, "migration.sql");
const sql = await findDrift();
fs.mkdirSync(path.dirname(file));
fs.writeFileSync(file, sql ?? "");
console.log(sql ? `Wrote ${file}` : `The Prisma schema has no change, so ${file} is empty, for SQL of your own.`);
