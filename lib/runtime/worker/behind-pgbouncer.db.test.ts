import { expect, onTestFinished, test, vi } from "vitest";
import { admin, staffOf } from "@/lib/access/testing/actors";
import { submitFiles } from "@/lib/features/submissions/submit-files";
import { termFiles } from "@/lib/features/submissions/testing/term-files";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { databaseUrl, db, disconnect, pool } from "@/lib/platform/db/client";
import { openDatabase } from "@/lib/platform/db/open-database";
import { withConnection } from "@/lib/platform/db/with-connection";
import { startPgBouncer, whyMissing } from "@/lib/testing/start-proxies";
import { getJobHealth } from "./get-job-health";
import { startWorker } from "./start-worker";

test.skipIf(whyMissing("pgbouncer"))("behind PgBouncer as it is installed, uploads get their verdicts", async () => {
  const name = new URL(databaseUrl()).pathname.slice(1);
  await withConnection(databaseUrl(), (direct) => direct.query(`alter database ${name} set timezone = 'Asia/Tokyo'`));
  const bouncer = await startPgBouncer(databaseUrl());
  onTestFinished(() => disconnect().then(bouncer.stop));
  vi.stubEnv("DATABASE_URL", bouncer.url);
  await openDatabase();
  const worker = await startWorker();
  onTestFinished(worker.stop);

  // Twice as many at once as PgBouncer has sessions.
  const slow = Array.from({ length: 40 }, () => pool().query("select pg_sleep(0.1)"));
  const [staff, { id: windowId }] = [await staffOf("ca-861"), await openTestWindow()];
  const { resultId } = await submitFiles(staff, { windowId, files: termFiles() });
  await Promise.all(slow);
  expect(2 * pool().totalCount + 1).toBeLessThan(20);

  const result = () => db().result.findUniqueOrThrow({ where: { id: resultId } });
  await expect.poll(result, { timeout: 30_000 }).toMatchObject({ verdict: "accepted", attempts: 1 });
  const { rows } = await pool().query(`select "finishedAt" from "Result"`);
  expect(rows[0].finishedAt).toEqual((await result()).finishedAt);
  expect((await getJobHealth(await admin())).workers).toBe(1);
});
