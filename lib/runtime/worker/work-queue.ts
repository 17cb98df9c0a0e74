import type PgBoss from "pg-boss";
import { log } from "@/lib/platform/log";
import { describeFailure } from "@/lib/platform/queue/describe-failure";
import type { JobListener } from "@/lib/platform/queue/job-listener";
import type { Handler } from "./handlers";
import type { JobData, QueueName } from "@/lib/platform/queue/queues";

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
          (error: unknown) => {
            log.error({ err: error, queue, job: job.id }, "a job failed");
            return boss.fail(queue, job.id, { message: describeFailure(error) });
          },
        );
        continue;
      }
    } catch (error) {
      log.warn({ err: error, queue }, "could not reach the queue");
    }
    await woken;
  }
}
