import { db } from "@/lib/platform/db/client";
import { boss } from "@/lib/platform/queue/boss";
import { VALIDATION_QUEUES } from "@/lib/platform/queue/queues";
import { log } from "@/lib/platform/log";
import { lockSubmission } from "@/lib/features/windows";
import { failAttempt } from "./end-attempt";
import { queueResult } from "@/lib/features/results/queue-result";
import { tryLockResult } from "./result-lock";

interface Suspect {
  id: number;
  jobId: string | null;
  /** Set while the queue believes that a worker has the job. */
  activeIn: string | null;
  /** False when its job is gone, as after a restore. */
  hasJob: boolean;
  /** What its job failed with. */
  failure: string | null;
}

/** A worker that has taken a job begins its attempt well within this time. */
const BEGIN_SECONDS = 10;

/**
 * Finds results that no worker is running and no job will start, and queues them again: their worker was killed,
 * the database restarted, or a backup was restored without its queue. Any number of workers may do this at once.
 */
export async function recoverResults(): Promise<void> {
  const queue = await boss();
  const suspects = await db().$queryRaw<Suspect[]>`
    SELECT r.id, r."jobId", CASE WHEN j.state = 'active' THEN j.name END AS "activeIn",
      j.id IS NOT NULL AS "hasJob", j.output ->> 'message' AS failure
    FROM "Result" r
    LEFT JOIN pgboss.job j ON j.id = r."jobId" AND j.name = ANY(${VALIDATION_QUEUES})
    WHERE r.state = 'running' OR (r.state = 'queued' AND (
      j.id IS NULL OR j.state > 'active'
      OR (j.state = 'active' AND j.started_on < now() - make_interval(secs => ${BEGIN_SECONDS}))))
    ORDER BY r.id`;

  for (const suspect of suspects) {
    // One result that cannot be recovered must not hold up those after it.
    const recovered = await recover(suspect).catch((error: unknown) =>
      log.error({ err: error, resultId: suspect.id }, "could not recover a validation"),
    );
    if (!recovered) continue;
    log.warn({ resultId: suspect.id }, "recovered an interrupted validation");
    if (suspect.activeIn) await queue.cancel(suspect.activeIn, suspect.jobId!);
  }
}

function recover({ id, jobId, hasJob, failure }: Suspect): Promise<boolean> {
  return db().$transaction(async (tx) => {
    if (!(await tryLockResult(tx, id))) return false;
    const result = await tx.result.findFirst({ where: { id, jobId, state: { in: ["queued", "running"] } } });
    if (!result) return false;
    if (result.state === "queued" && !hasJob) {
      await queueResult(tx, result);
      return true;
    }
    // A job that ended before its attempt began counts as one, or a fault at that point would repeat for ever.
    const attempts = result.attempts + Number(result.state === "queued");
    await lockSubmission(tx, result.submissionId);
    const [attempt] = await tx.result.updateManyAndReturn({
      where: { id, jobId, state: result.state },
      data: { state: "running", attempts },
    });
    if (!attempt) return false;
    await failAttempt(tx, attempt, failure ?? "The worker or the database stopped part-way through.");
    return true;
  });
}
