import type { Progress } from "@/lib/engine/validation/types";
import type { Answer, Operations, Question } from "./messages";

export interface Checker extends Operations {
  /** Ends the work and frees its memory. Questions still open are never answered. */
  stop(): void;
}

/** Runs the engine in a Web Worker, and gives the page its side of the conversation. */
export function startChecker(onProgress: (progress: Progress) => void): Checker {
  const worker = new Worker(new URL("./check.worker.ts", import.meta.url), { type: "module" });
  const open = new Map<number, { resolve(output: never): void; reject(error: Error): void }>();
  let lastId = 0;

  worker.addEventListener("message", ({ data }: MessageEvent<Answer>) => {
    if ("progress" in data) return onProgress(data.progress);
    if ("failure" in data) open.get(data.id)?.reject(new Error(data.failure));
    else open.get(data.id)?.resolve(data.output as never);
    open.delete(data.id);
  });
  worker.addEventListener("error", () => {
    const error = new Error("The browser could not run the check. Make sure that you are online, and reload the page.");
    for (const { reject } of open.values()) reject(error);
    open.clear();
  });

  const ask = (operation: keyof Operations) => (input: unknown) =>
    new Promise<never>((resolve, reject) => {
      open.set(++lastId, { resolve, reject });
      worker.postMessage({ id: lastId, operation, input } satisfies Question);
    });
  return { check: ask("check"), list: ask("list"), csv: ask("csv"), stop: () => worker.terminate() };
}
