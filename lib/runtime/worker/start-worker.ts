import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { tuneHeapForBatches } from "@/lib/platform/config/tune-heap";
import { db } from "@/lib/platform/db/client";
import { enqueue } from "@/lib/platform/queue";
import { log } from "@/lib/platform/log";
import { recoverResults } from "@/lib/features/submissions/validating/recover-results";
import { blockThread } from "@/lib/features/results/blocks/block-thread";
import { boss, createBoss } from "@/lib/platform/queue/boss";
import { listenForJobs } from "@/lib/platform/queue/job-listener";
import { HANDLERS, type Handler } from "./handlers";
import { QUEUE_NAMES, QUEUES, type QueueName } from "@/lib/platform/queue/queues";
import { workQueue } from "./work-queue";

export interface Worker {
  /** Hands running validations back to the queue, and waits for other jobs to end. */
  stop(): Promise<void>;
}

const RECOVERY_INTERVAL_MS = 3000;

export async function startWorker(): Promise<Worker> {
  tuneHeapForBatches();
  // Started now, so that it runs the same release as this process.
  blockThread();
  await boss();
  const supervisor = createBoss();
  supervisor.on("error", (error) => log.warn({ reason: error.message }, "queue maintenance failed"));
  await supervisor.start();
  for (const queue of QUEUE_NAMES) {
    const { schedule, retryLimit, retryDelay = 0, expireInSeconds } = QUEUES[queue];
    if (schedule) await supervisor.schedule(queue, schedule, {}, { retryLimit, retryDelay, expireInSeconds });
  }

  // After an upgrade or a restore, the SQL views are empty until this has run.
  await enqueue(db(), "count-for-reports", {});

  const stopping = new AbortController();
  const { signal } = stopping;
  setMaxListeners(0, signal);
  const listener = listenForJobs(signal);
  const loops = [
    listener.closed,
    keepRecovering(signal),
    ...QUEUE_NAMES.map((queue) =>
      workQueue(supervisor, queue, HANDLERS[queue] as Handler<QueueName>, listener, signal),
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

async function keepRecovering(signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    await recoverResults().catch((error: unknown) => log.warn({ err: error }, "could not look for interrupted work"));
    await sleep(RECOVERY_INTERVAL_MS, undefined, { signal }).catch(() => {});
  }
}
