import { setTimeout as sleep } from "node:timers/promises";
import type pg from "pg";
import { adoptStagedKeyFile, createKeyIfMissing, keyFingerprint, keySource } from "@/lib/platform/config/keys";

const KEY_LOCK = "hashtext('termgate key')";
// A rotation that was killed holds the lock until the server notices.
const LOCK_TRIES = 25;

/** Ties a new database to the encryption key, making one if need be, and refuses any other key afterwards. */
export async function verifyKey(connection: pg.ClientBase): Promise<void> {
  await connection.query("begin");
  await connection.query(`lock table "Installation" in share row exclusive mode`);
  const stored = await storedKeyFingerprint(connection);
  if (!stored) {
    createKeyIfMissing();
    await connection.query(`insert into "Installation" ("keyFingerprint") values ($1)`, [keyFingerprint()]);
  } else {
    // A rotation may have been killed between its commit and its last step.
    adoptStagedKeyFile(stored);
  }
  await connection.query("commit");
  if (stored) assertKeyMatches(stored, "database");
}

/** Each pooled connection starts with this, so that nothing is ever written under a key that is being replaced. */
export async function holdKey(connection: pg.ClientBase): Promise<void> {
  const { rows } = await connection.query<{ held: boolean }>(`select pg_try_advisory_lock_shared(${KEY_LOCK}) as held`);
  if (!rows[0].held) throw new Error("The encryption key is being rotated. Start Termgate when that has finished.");
  const stored = await storedKeyFingerprint(connection);
  if (stored) assertKeyMatches(stored, "database");
}

/** Keeps every other Termgate process out until the connection closes. */
export async function holdKeyAlone(connection: pg.ClientBase): Promise<void> {
  for (let tries = 0; tries < LOCK_TRIES; tries++) {
    const { rows } = await connection.query<{ held: boolean }>(`select pg_try_advisory_lock(${KEY_LOCK}) as held`);
    if (rows[0].held) return;
    await sleep(200);
  }
  throw new Error("Another Termgate process is using this database. Stop every portal and worker, then try again.");
}

export async function storedKeyFingerprint(connection: pg.ClientBase): Promise<string | undefined> {
  const { rows } = await connection.query<{ keyFingerprint: string }>(
    `select "keyFingerprint" from "Installation" where id = 1`,
  );
  return rows[0]?.keyFingerprint;
}

export function assertKeyMatches(fingerprint: string, holder: "database" | "backup"): void {
  if (fingerprint === keyFingerprint()) return;
  throw new Error(
    `The encryption key in ${keySource()} is not the one that this ${holder} was created with. Supply the ${
      holder === "backup" ? "key that was in use then" : "original key, or the newest one if it has been rotated"
    }.`,
  );
}
