import type pg from "pg";
import { createKeyIfMissing, keyFingerprint, keySource } from "@/lib/config/keys";

/** Ties a new database to the encryption key, making one if need be, and refuses any other key afterwards. */
export async function verifyKey(connection: pg.ClientBase): Promise<void> {
  await connection.query("begin");
  await connection.query("lock table installation in share row exclusive mode");
  const { rows } = await connection.query<{ key_fingerprint: string }>("select key_fingerprint from installation");
  if (rows.length === 0) {
    createKeyIfMissing();
    await connection.query("insert into installation (key_fingerprint) values ($1)", [keyFingerprint()]);
  }
  await connection.query("commit");
  if (rows.length > 0) assertKeyMatches(rows[0].key_fingerprint, "database");
}

export function assertKeyMatches(fingerprint: string, holder: "database" | "backup"): void {
  if (fingerprint === keyFingerprint()) return;
  throw new Error(
    `The encryption key in ${keySource()} is not the one that this ${holder} was created with. Nothing was changed. Supply the original key.`,
  );
}
