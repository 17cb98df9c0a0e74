import type { Transaction } from "@/lib/platform/db/client";
import { boss } from "./boss";
import { QUEUES, WAKE_CHANNEL, type JobData, type QueueName } from "./queues";

/** Adds a job that exists only if `tx` commits, and gives its id. */
export async function enqueue<Name extends QueueName>(
  tx: Transaction,
  queue: Name,
  data: JobData[Name],
  { delaySeconds = 0 }: { delaySeconds?: number } = {},
): Promise<string> {
  const { retryLimit, retryDelay = 0, expireInSeconds } = QUEUES[queue];
  const client = await boss();
  const id = await client.send(queue, data, {
    retryLimit,
    retryDelay,
    retryBackoff: retryDelay > 0,
    expireInSeconds,
    startAfter: delaySeconds,
    db: { executeSql: async (text, values) => ({ rows: await tx.$queryRawUnsafe<unknown[]>(text, ...values) }) },
  });
  if (!id) throw new Error(`The queue ${queue} took no job.`);
  await tx.$executeRaw`SELECT pg_notify(${WAKE_CHANNEL}, ${queue})`;
  return id;
}
