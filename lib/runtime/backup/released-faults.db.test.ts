/**
 * The backup was made by release 0.1.0. District 860 sent it `damagedDistrict`'s padded, trimmed and CSV files, and college
 * 021 sent last term's files to a window that tolerates 500 rejected records.
 */
import path from "node:path";
import { beforeAll, expect, inject, test } from "vitest";
import { staffOf } from "@/lib/access/testing/actors";
import { textOf } from "@/lib/features/results/queries/testing/damaged-district";
import { countMatches, readEverything } from "@/lib/features/results/queries/testing/read-everything";
import { certifySubmission } from "@/lib/features/review/certify-submission";
import { databaseUrl, db, disconnect } from "@/lib/platform/db/client";
import { withConnection } from "@/lib/platform/db/with-connection";
import { createDatabase } from "@/lib/testing/temporary-postgres";
import { openBackup } from "./open-backup";
import { restoreBackup } from "./restore-backup";

const sentBy = (organizationId) => db().submission.findMany({ where: { organizationId } });

beforeAll(async () => {
  await disconnect();
  process.env.DATABASE_URL = await createDatabase(inject("postgres").url);
  const backup = await openBackup(path.join(import.meta.dirname, "testing/faults-of-0.1.0.zip"));
  await withConnection(databaseUrl(), (connection) => restoreBackup(connection, backup)).finally(backup.close);
});

test.each([
  ["861", "862", "Zoltan"],
  ["862", "861", "Quimby"],
])("college %s reads none of %s's text in its district's stored results", async (own, other, otherName) => {
  const actor = await staffOf(`ca-${own}`, { canRevealProtected: true });
  const submissions = await sentBy("ca-860");
  expect(submissions).toHaveLength(3);
  for (const { id } of submissions) {
    const read = JSON.stringify(await readEverything(actor, id));
    expect(read.match(textOf(other))).toBeNull();
    expect(read).toMatch(textOf(own));
    expect(await countMatches(actor, id, otherName)).toBe(0);
  }
});

test("a stored version that was partly accepted with every record rejected cannot be certified", async () => {
  const [{ id }] = await sentBy("ca-021");
  await expect(certifySubmission(await staffOf("ca-021"), id, { acknowledgeWarnings: true })).rejects.toThrow(
    "No record is left to accept.",
  );
});
