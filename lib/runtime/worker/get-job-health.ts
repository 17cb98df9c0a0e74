import { authorize, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { boss } from "@/lib/platform/queue/boss";
import { WORKER_CONNECTION_NAME } from "@/lib/platform/queue/job-listener";
import { QUEUE_NAMES, QUEUES, VALIDATION_QUEUES, type QueueName } from "@/lib/platform/queue/queues";

export interface QueueHealth {
  name: QueueName;
  label: string;
  waiting: number;
  running: number;
  /** How long the oldest job that is due has waited. */
  longestWaitSeconds: number | null;
  /** These three are of the last 12 hours, after which pg-boss archives a completed job. */
  completed: number;
  failed: number;
  medianSeconds: number | null;
}

export interface FailedJob {
  id: string;
  queue: QueueName;
  label: string;
  failedAt: string;
  failure: string;
}

export interface JobHealth {
  workers: number;
  databaseBytes: number;
  queues: QueueHealth[];
  /** Other than validations, which are listed by their results. */
  failedJobs: FailedJob[];
}

const IDLE = { waiting: 0, running: 0, longestWaitSeconds: null, completed: 0, failed: 0, medianSeconds: null };

export async function getJobHealth(actor: Actor): Promise<JobHealth> {
  authorize(actor, "jobs:manage");
  await boss();
  const [[server], counts, failed] = await Promise.all([
    db().$queryRaw<Pick<JobHealth, "workers" | "databaseBytes">[]>`
      SELECT count(*)::int AS workers, pg_database_size(current_database())::float8 AS "databaseBytes"
      FROM pg_stat_activity WHERE datname = current_database() AND application_name = ${WORKER_CONNECTION_NAME}`,
    db().$queryRaw<Omit<QueueHealth, "label">[]>`
      SELECT name,
        count(*) FILTER (WHERE state < 'active')::int AS waiting,
        count(*) FILTER (WHERE state = 'active')::int AS running,
        count(*) FILTER (WHERE state = 'completed')::int AS completed,
        count(*) FILTER (WHERE state = 'failed' AND completed_on > now() - interval '12 hours')::int AS failed,
        extract(epoch FROM now() - min(start_after) FILTER (WHERE state < 'active' AND start_after <= now()))::float8
          AS "longestWaitSeconds",
        percentile_cont(0.5) WITHIN GROUP (ORDER BY extract(epoch FROM completed_on - started_on))
          FILTER (WHERE state = 'completed') AS "medianSeconds"
      FROM pgboss.job GROUP BY name`,
    db().$queryRaw<{ id: string; queue: QueueName; at: Date; failure: string; email: string | null }[]>`
      SELECT job.id, job.name AS queue, completed_on AS at, recipient.email,
        COALESCE(output ->> 'message', 'It ran out of time, or its worker stopped.') AS failure
      FROM pgboss.job
      LEFT JOIN "Notice" notice ON notice.id = (data ->> 'noticeId')::uuid
      LEFT JOIN "PasswordLink" link ON link.id = (data ->> 'passwordLinkId')::uuid
      LEFT JOIN "User" recipient ON recipient.id = COALESCE(notice."userId", link."userId")
      WHERE state = 'failed' AND job.name = ANY(${QUEUE_NAMES}) AND job.name <> ALL(${VALIDATION_QUEUES})
        AND (recipient.id IS NULL OR recipient.states && ${actor.states}::text[])
      ORDER BY completed_on DESC LIMIT 100`,
  ]);
  return {
    ...server,
    queues: QUEUE_NAMES.map((name) => ({
      ...IDLE,
      ...counts.find((row) => row.name === name),
      name,
      label: QUEUES[name].label,
    })),
    failedJobs: failed.map(({ at, email, ...job }) => ({
      ...job,
      label: email ? `Email to ${email}` : QUEUES[job.queue].label,
      failedAt: at.toISOString(),
    })),
  };
}
