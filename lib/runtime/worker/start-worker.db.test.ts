import { beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { admin, staffOf } from "@/lib/access/testing/actors";
import { storedRecords } from "@/lib/features/results/testing/stored-rows";
import { db, pool } from "@/lib/platform/db/client";
import { MAX_ATTEMPTS } from "@/lib/features/submissions/validating/end-attempt";
import { queueResult } from "@/lib/features/results/queue-result";
import { recoverResults } from "@/lib/features/submissions/validating/recover-results";
import { listUnfinishedResults } from "@/lib/features/submissions/validating/list-unfinished-results";
import { lockResult } from "@/lib/features/submissions/validating/result-lock";
import { submitFiles } from "@/lib/features/submissions/submit-files";
import { termFiles } from "@/lib/features/submissions/testing/term-files";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { validate } from "@/lib/engine/validation/validate";
import { enqueue } from "@/lib/platform/queue/enqueue";
import { notify } from "@/lib/features/notices";
import { startMailServer } from "@/lib/platform/mail/testing/start-mail-server";
import { createBoss } from "@/lib/platform/queue/boss";
import { getJobHealth } from "./get-job-health";
import { dismissJob, retryJob } from "./settle-failed-job";
import { startWorker } from "./start-worker";

vi.mock("@/lib/features/submissions/validating/result-lock", { spy: true });
vi.mock("@/lib/engine/validation/validate", { spy: true });
const { validate: engine } = await vi.importActual("@/lib/engine/validation/validate");

const files = termFiles();
const PATIENTLY = { timeout: 30_000, interval: 50 };
const holds = [];
let staff, windowId;

beforeAll(async () => {
  staff = await staffOf("ca-861");
  windowId = (await openTestWindow()).id;
});

const submit = async () => (await submitFiles(staff, { windowId, files })).resultId;
const resultOf = (id) => db().result.findUniqueOrThrow({ where: { id } });
const until = (id, expected) => expect.poll(() => resultOf(id), PATIENTLY).toMatchObject(expected);

async function runWorker() {
  const worker = await startWorker();
  onTestFinished(() => {
    for (const release of holds) release();
    return worker.stop();
  });
}

/** Makes the next validation wait, with its transaction open, until the returned function is called. */
function holdNextValidation() {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  vi.mocked(validate).mockImplementationOnce((...call) => released.then(() => engine(...call)));
  holds.push(release);
  return release;
}

test("a job exists only if its transaction commits", async () => {
  const undone = db().$transaction(async (tx) => {
    await enqueue(tx, "clean-up", {});
    throw new Error("Undone.");
  });
  await expect(undone).rejects.toThrow("Undone.");
  expect((await pool().query("SELECT FROM pgboss.job")).rowCount).toBe(0);
});

test("a small submission gets its verdict while a large one is running, and the sweep leaves the large one alone", async () => {
  const { id, resultId: large } = await submitFiles(staff, { windowId, files });
  await pool().query("DELETE FROM pgboss.job");
  await db().original.updateMany({ data: { storedBytes: 50_000_000 } });
  await db().$transaction((tx) => queueResult(tx, { id: large, submissionId: id }));
  const release = holdNextValidation();
  await runWorker();
  await until(large, { state: "running" });

  await until(await submit(), { verdict: "accepted" });
  await recoverResults();
  const health = await getJobHealth(await admin());
  expect(health.workers).toBe(1);
  expect(health.queues.find(({ name }) => name === "validate-large")).toMatchObject({ running: 1, waiting: 0 });
  release();
  await until(large, { verdict: "accepted", attempts: 1 });
});

test("results whose job or worker is gone are taken up again, but not without end", async () => {
  const [jobless, fetched, killed, hopeless] = [await submit(), await submit(), await submit(), await submit()];
  await pool().query(
    "UPDATE pgboss.job SET state = 'active', started_on = now() - interval '1 minute' WHERE state = 'created'",
  );
  await pool().query("DELETE FROM pgboss.job WHERE id = $1", [(await resultOf(jobless)).jobId]);
  await db().result.update({ where: { id: killed }, data: { state: "running", attempts: 1 } });
  await db().result.update({ where: { id: hopeless }, data: { state: "running", attempts: MAX_ATTEMPTS } });

  await runWorker();
  await runWorker();
  await until(jobless, { verdict: "accepted", attempts: 1 });
  await until(fetched, { verdict: "accepted", attempts: 2 });
  await until(killed, { verdict: "accepted", attempts: 2 });
  await until(hopeless, { state: "failed", verdict: null });
  const running = async () =>
    (await pool().query("SELECT FROM pgboss.job WHERE state = 'active' AND name ^@ 'validate'")).rowCount;
  await expect.poll(running, PATIENTLY).toBe(0);
});

test("a fault before an attempt begins ends in a failed validation that an admin sees, even if no notice can be sent", async () => {
  const id = await submit();
  vi.mocked(lockResult).mockRejectedValue(new Error("No lock for you."));
  await pool().query(`ALTER TABLE "Notice" ADD CONSTRAINT broken CHECK (false) NOT VALID`);
  onTestFinished(async () => {
    vi.mocked(lockResult).mockReset();
    await pool().query(`ALTER TABLE "Notice" DROP CONSTRAINT broken`);
  });
  await runWorker();
  const hurry = () => recoverResults().then(() => pool().query("UPDATE pgboss.job SET start_after = now()"));
  await expect.poll(() => hurry().then(() => resultOf(id)), PATIENTLY).toMatchObject({ state: "failed" });
  expect(lockResult.mock.calls.filter(([, resultId]) => resultId === id)).toHaveLength(MAX_ATTEMPTS);
  expect(await listUnfinishedResults(await admin(), ["failed"])).toContainEqual(
    expect.objectContaining({ id, failure: "No lock for you." }),
  );
});

test("a worker outlives the loss of its connections, and finishes what it was doing", async () => {
  await runWorker();
  const release = holdNextValidation();
  vi.mocked(validate).mockClear();
  const id = await submit();
  await expect.poll(() => vi.mocked(validate).mock.calls.length, PATIENTLY).toBe(1);
  await pool().query(
    "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()",
  );
  release();
  await until(id, { verdict: "accepted", attempts: 2 });
  expect(await storedRecords(id)).toHaveLength((await resultOf(id)).recordCount);
});

test("an admin sees a job that failed for good, and can retry it once", async () => {
  const actor = await admin();
  const id = await enqueue(db(), "clean-up", {});
  await pool().query(
    `UPDATE pgboss.job SET state = 'failed', completed_on = now(), output = '{"message": "Disk full."}' WHERE id = $1`,
    [id],
  );
  expect((await getJobHealth(actor)).failedJobs).toMatchObject([{ id, queue: "clean-up", failure: "Disk full." }]);
  await expect(getJobHealth(staff)).rejects.toMatchObject({ status: 403 });

  await retryJob(actor, { id, queue: "clean-up" });
  await expect(retryJob(actor, { id, queue: "clean-up" })).rejects.toMatchObject({ status: 409 });
  await runWorker();
  const cleanUps = async () => (await getJobHealth(actor)).queues.find(({ name }) => name === "clean-up");
  await expect.poll(cleanUps, PATIENTLY).toMatchObject({ waiting: 0, running: 0, failed: 0 });
});

test("an email that is refused for good is tried once, and stays listed until an admin of its state dismisses it", async () => {
  const mail = await startMailServer();
  onTestFinished(mail.stop);
  for (const [name, value] of Object.entries(mail.env)) vi.stubEnv(name, value);
  onTestFinished(vi.unstubAllEnvs);
  const [actor, gone] = [await admin(), await staffOf("ca-862", { email: "gone@test.example" })];
  await db().$transaction((tx) => notify(tx, { to: { userIds: [gone.id] }, subject: "Hello", body: "Hello." }));
  await runWorker();
  const failed = async (reader = actor) => (await getJobHealth(reader)).failedJobs;
  const refusal = [{ label: "Email to gone@test.example", failure: expect.stringContaining("550 No such user") }];
  await expect.poll(failed, PATIENTLY).toMatchObject(refusal);

  await pool().query("UPDATE pgboss.job SET completed_on = now() - interval '90 days' WHERE completed_on IS NOT NULL");
  await createBoss().maintain();
  expect((await pool().query("SELECT FROM pgboss.archive")).rowCount).toBeGreaterThan(0);
  expect(await failed()).toMatchObject(refusal);
  expect(await failed(await admin({ states: ["WA"] }))).toEqual([]);
  await dismissJob(actor, (await failed())[0]);
  expect(await failed()).toEqual([]);
});
