import { z } from "zod";
import { authorize, parseInput, recordAudit, Refusal, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { boss } from "@/lib/platform/queue/boss";
import { enqueue } from "@/lib/platform/queue/enqueue";
import { QUEUE_NAMES, QUEUES, type JobData, type QueueName } from "@/lib/platform/queue/queues";

const inputSchema = z.object({ queue: z.enum(QUEUE_NAMES), id: z.guid() });

/** Puts a new job, with a full set of attempts, in the place of one that failed. */
export function retryJob(actor: Actor, input: unknown): Promise<void> {
  return settle(actor, input, "retried");
}

export function dismissJob(actor: Actor, input: unknown): Promise<void> {
  return settle(actor, input, "dismissed");
}

async function settle(actor: Actor, input: unknown, outcome: "retried" | "dismissed"): Promise<void> {
  authorize(actor, "jobs:manage");
  const { queue, id } = parseInput(inputSchema, input);
  await boss();
  await db().$transaction(async (tx) => {
    const [job] = await tx.$queryRaw<{ data: JobData[QueueName] }[]>`
      DELETE FROM pgboss.job WHERE name = ${queue} AND id = ${id}::uuid AND state = 'failed' RETURNING data`;
    if (!job) throw new Refusal("conflict", "That job is no longer waiting for a retry.");
    if (outcome === "retried") await enqueue(tx, queue, job.data);
    await recordAudit(tx, actor, {
      action: `setting.job-${outcome}`,
      summary: `${outcome === "retried" ? "Retried" : "Dismissed"} a failed job of the queue "${QUEUES[queue].label}".`,
    });
  });
}
