import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { databaseUrl } from "@/lib/platform/db/client";
import { withConnection } from "@/lib/platform/db/with-connection";
import { WAKE_CHANNEL } from "./queues";

/** Each worker keeps one connection under this name, which is how admins see that it is alive. */
export const WORKER_CONNECTION_NAME = "termgate-worker";

const RECONNECT_MS = 1000;

export interface JobListener {
  /** Resolves when a job is added to the queue, after `timeoutMs`, or when the worker stops. */
  next(queue: string, timeoutMs: number): Promise<void>;
  closed: Promise<void>;
}

export function listenForJobs(signal: AbortSignal): JobListener {
  const waiting = new Map<string, () => void>();
  signal.addEventListener("abort", () => waiting.forEach((wake) => wake()));

  async function listen(): Promise<void> {
    while (!signal.aborted) {
      try {
        await withConnection(databaseUrl(), async (connection) => {
          connection.on("notification", ({ payload = "" }) => waiting.get(payload)?.());
          await connection.query(`SET application_name = '${WORKER_CONNECTION_NAME}'; LISTEN ${WAKE_CHANNEL}`);
          await once(connection, "end", { signal });
        });
      } catch {
        // The queues poll in the meantime, and they report a database that is away.
        if (!signal.aborted) await sleep(RECONNECT_MS);
      }
    }
  }

  return {
    closed: listen(),
    next(queue: string, timeoutMs: number): Promise<void> {
      waiting.get(queue)?.();
      return new Promise((resolve) => {
        const timer = setTimeout(resolve, timeoutMs);
        waiting.set(queue, () => {
          clearTimeout(timer);
          resolve();
        });
      });
    },
  };
}
