import type PgBoss from "pg-boss";
import { db } from "@/lib/platform/db/client";
import { log } from "@/lib/platform/log";
import { describeFailure } from "@/lib/platform/queue/describe-failure";
import type { JobListener } from "@/lib/platform/queue/job-listener";
import type { Handler } from "./handlers";
import { PermanentFailure } from "@/lib/platform/queue/permanent-failure";
import { QUEUES, type JobData, type QueueName } from "@/lib/platform/queue/queues";

/** Finds delayed jobs, and any whose ring was missed. */
const POLL_MS = 2000;

/**
 * Runs a queue's jobs one at a time until `signal` fires. pg-boss's own `work` does not wait for its last write,
 * so a database that goes away at that moment would end the process.
 */
export async function workQueue<Name extends QueueName>(
  boss: PgBoss,
  queue: Name,
  handler: Handler<Name>,
  listener: JobListener,
  signal: AbortSignal,
): Promise<void> {
  while (!signal.aborted) {
    const woken = listener.next(queue, POLL_MS);
    try {
      const [job] = await boss.fetch<JobData[Name]>(queue);
      if (job) {
        await handler(job.data, signal).then(
          () => boss.complete(queue, job.id),
          async (error: unknown) => {
            log.error({ err: error, queue, job: job.id }, "a job failed");
            if (error instanceof PermanentFailure) {
              await db()
                .$executeRaw`UPDATE pgboss.job SET retry_limit = retry_count WHERE name = ${queue} AND id = ${job.id}::uuid`;
            }
            return boss.fail(queue, job.id, { message: describeFailure(error) });
          },
        );
        // Each run of a scheduled job does the work of those before it, so only the last one's failure matters.
        if (QUEUES[queue].schedule) {
          await db()
            .$executeRaw`DELETE FROM pgboss.job WHERE name = ${queue} AND state = 'failed' AND id <> ${job.id}::uuid`;
        }
        continue;
      }
    } catch (error) {
      log.warn({ err: error, queue }, "could not reach the queue");
    }
    await woken;
  }
}
