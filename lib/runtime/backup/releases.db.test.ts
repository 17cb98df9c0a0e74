import fs from "node:fs";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { findActor } from "@/lib/access";
import { signInWithPassword } from "@/lib/features/people/sign-in/sign-in-with-password";
import { PASSWORD } from "@/lib/features/people/testing/sign-in";
import { authenticateToken } from "@/lib/features/people/tokens/authenticate-token";
import { databaseUrl, db, disconnect } from "@/lib/platform/db/client";
import { readMigrations } from "@/lib/platform/db/migrate";
import { withConnection } from "@/lib/platform/db/with-connection";
import { compareVersions } from "@/lib/features/results/queries/compare-versions";
import { runValidation } from "@/lib/features/submissions/validating/run-validation";
import { submitFiles } from "@/lib/features/submissions/submit-files";
import { downloadOriginal } from "@/lib/features/submissions/download-original";
import { createDatabase } from "@/lib/testing/temporary-postgres";
import { version } from "@/package.json";
import { openBackup } from "./open-backup";
import { restoreBackup } from "./restore-backup";
import { readSubmission, RELEASES } from "./testing/release";

const releases = fs.readdirSync(RELEASES).flatMap((name) => /^(.+)\.zip$/.exec(name)?.[1] ?? []);

test("this release has saved its database with scripts/save-release-fixture.ts", () => {
  expect(releases).toContain(version);
});

describe.each(releases)("the database of release %s, restored and migrated", (release) => {
  const saved = JSON.parse(fs.readFileSync(path.join(RELEASES, `${release}.json`), "utf8"));
  let reader;

  beforeAll(async () => {
    await disconnect();
    process.env.DATABASE_URL = await createDatabase(inject("postgres").url);
    const backup = await openBackup(path.join(RELEASES, `${release}.zip`));
    await withConnection(databaseUrl(), (connection) => restoreBackup(connection, backup)).finally(backup.close);
    reader = await authenticateToken(saved.token);
  });

  test("was made by migrations that have not been edited since", () => {
    expect(readMigrations().slice(0, saved.migrations.length)).toMatchObject(saved.migrations);
  });

  test("still takes its token and password", async () => {
    expect(reader).toMatchObject({ role: "reviewer" });
    expect(await signInWithPassword(reader.email, PASSWORD)).toHaveProperty("sessionId");
  });

  test("gives the same verdicts, findings, receipts, messages and originals", async () => {
    const read = await Promise.all(saved.submissions.map(({ id }) => readSubmission(reader, id)));
    expect(read).toMatchObject(saved.submissions);
    expect(read).toMatchObject([
      { verdict: "rejected", typed: ["We are on the border.", "Correct the other errors first."] },
      {
        parts: [
          ["021", expect.any(String), "approved"],
          ["022", expect.any(String), null],
        ],
      },
      { collection: "wa-wabers", findings: expect.arrayContaining([expect.any(String)]) },
    ]);
  });

  test("takes a new version, whose findings are matched with the old one's", async () => {
    const [{ id }] = saved.submissions;
    const { submitterId, windowId, files } = await db().submission.findUniqueOrThrow({
      where: { id },
      include: { files: true },
    });
    const again = await submitFiles((await findActor({ id: submitterId }))!, {
      windowId,
      files: await Promise.all(
        files.map(async ({ originalId }) => {
          const { name, chunks } = await downloadOriginal(reader, id, originalId);
          return { name, bytes: await buffer(chunks) };
        }),
      ),
    });
    await runValidation(again.resultId);
    expect(again.version).toBe(2);
    const { findings } = await compareVersions(reader, again.id, { with: id, show: "remaining" });
    expect(findings.filter(({ record, line }) => record === "SB" && line !== null)).not.toEqual([]);
  });
});
