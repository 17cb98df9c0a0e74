import { setMaxListeners } from "node:events";
import { log } from "@/lib/log";
import { boss, createBoss } from "./boss";
import { openDoorbell } from "./doorbell";
import { HANDLERS, type Handler } from "./handlers";
import { QUEUE_NAMES, QUEUES, type QueueName } from "./queues";
import { workQueue } from "./work-queue";

export interface Worker {
  /** Hands running validations back to the queue, and waits for other jobs to end. */
  stop(): Promise<void>;
}

export async function startWorker(): Promise<Worker> {
  await boss();
  const supervisor = createBoss();
  supervisor.on("error", (error) => log.warn({ reason: error.message }, "queue maintenance failed"));
  await supervisor.start();
  for (const queue of QUEUE_NAMES) {
    const { schedule, retryLimit, retryDelay = 0, expireInSeconds } = QUEUES[queue];
    if (schedule) await supervisor.schedule(queue, schedule, {}, { retryLimit, retryDelay, expireInSeconds });
  }

  const stopping = new AbortController();
  const { signal } = stopping;
  setMaxListeners(0, signal);
  const doorbell = openDoorbell(signal);
  const loops = [
    doorbell.closed,
    ...QUEUE_NAMES.filter((queue) => HANDLERS[queue]).map((queue) =>
      workQueue(supervisor, queue, HANDLERS[queue] as Handler<QueueName>, doorbell, signal),
    ),
  ];

  return {
    async stop(): Promise<void> {
      stopping.abort();
      await Promise.all(loops);
      await supervisor.stop({ graceful: false });
    },
  };
}
