import { adoptStagedKeyFile, keySource, MasterKey, masterKey, stageKeyFile } from "@/lib/platform/config/keys";
import { migrate } from "@/lib/platform/db/migrate";
import { assertDatabaseExists, withServerConnection } from "@/lib/platform/db/open-database";
import { assertKeyMatches, holdKeyAlone, storedKeyFingerprint } from "@/lib/platform/db/verify-key";
import { eraseOldValues, rotateKey, wasEverRotated } from "./rotate-key";
import { sealOldResults } from "@/lib/features/results/storing/seal-old-results";
import { sealClearValues } from "@/lib/platform/db/seal-clear-values";

/** Run again after being killed, it does whatever is left. */
export async function runRotation(): Promise<void> {
  const text = process.env.TERMGATE_NEW_KEY;
  if (!text)
    throw new Error(
      "Set TERMGATE_NEW_KEY to the new key, such as one from `openssl rand -hex 32`, and store it safely first.",
    );
  const to = new MasterKey(text, "TERMGATE_NEW_KEY");
  assertDatabaseExists();

  await withServerConnection(async (connection) => {
    // Otherwise the server would finish a killed rotation's long statement before it let go of the lock.
    await connection.query("set client_connection_check_interval = '1s'").catch(() => {});
    await holdKeyAlone(connection);
    const stored = await storedKeyFingerprint(connection).catch(() => undefined);
    if (!stored) throw new Error("This database holds no Termgate data. Set DATABASE_URL as for the portal.");
    adoptStagedKeyFile(stored);

    if (stored !== to.fingerprint) {
      assertKeyMatches(stored, "database");
      await migrate(connection);
      await sealClearValues(connection);
      await sealOldResults(connection);
      stageKeyFile(text);
      await rotateKey(connection, { from: masterKey(), to }, console.error);
      adoptStagedKeyFile(to.fingerprint);
    } else if (await wasEverRotated(connection)) {
      console.error("The database already has the key in TERMGATE_NEW_KEY, so only the last step is repeated.");
    } else {
      throw new Error("TERMGATE_NEW_KEY is the key that is in use. Give a new one.");
    }
    await eraseOldValues(connection, console.error).catch((cause: Error) => {
      throw new Error(
        `The new key is in use, but the old values could not be erased from disk. Run this again. ${cause.message}`,
        { cause },
      );
    });
  });

  console.log(
    process.env.TERMGATE_KEY
      ? "The key is rotated. Set TERMGATE_KEY to the new key on every host, and start Termgate."
      : `The key is rotated. ${keySource()} holds the new key. Move the retired key beside it to where you keep keys.`,
  );
  console.log(
    "Everyone is signed out, and unused invitations must be made again. Older backups need the old key: make a new one.",
  );
}
