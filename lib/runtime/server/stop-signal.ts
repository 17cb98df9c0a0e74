import { once } from "node:events";

/** Aborts when this process is asked to stop, or when the `termgate serve` that started it has gone. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  // Repeats are ignored: under npm, one Ctrl-C arrives twice.
  for (const event of ["SIGINT", "SIGTERM", "SIGHUP", "disconnect"]) process.on(event, () => controller.abort());
  if (process.connected === false) controller.abort();
  process.channel?.unref();
  return controller.signal;
}

export async function untilStopped(signal: AbortSignal): Promise<void> {
  if (!signal.aborted) await once(signal, "abort");
}
