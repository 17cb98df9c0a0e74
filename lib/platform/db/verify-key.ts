import type pg from "pg";
import { createKeyIfMissing, keyFingerprint, keySource } from "@/lib/platform/config/keys";

/** Ties a new database to the encryption key, making one if need be, and refuses any other key afterwards. */
export async function verifyKey(connection: pg.ClientBase): Promise<void> {
  await connection.query("begin");
  await connection.query(`lock table "Installation" in share row exclusive mode`);
  const stored = await storedKeyFingerprint(connection);
  if (!stored) {
    createKeyIfMissing();
    await connection.query(`insert into "Installation" ("keyFingerprint") values ($1)`, [keyFingerprint()]);
  }
  await connection.query("commit");
  if (stored) assertKeyMatches(stored, "database");
}

export async function storedKeyFingerprint(connection: pg.ClientBase): Promise<string | undefined> {
  const { rows } = await connection.query<{ keyFingerprint: string }>(`select "keyFingerprint" from "Installation"`);
  return rows[0]?.keyFingerprint;
}

export function assertKeyMatches(fingerprint: string, holder: "database" | "backup"): void {
  if (fingerprint === keyFingerprint()) return;
  throw new Error(
    `The encryption key in ${keySource()} is not the one that this ${holder} was created with. Supply the original key.`,
  );
}
