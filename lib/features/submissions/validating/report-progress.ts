import { db } from "@/lib/platform/db/client";
import type { Result } from "@/lib/platform/db/generated/client";

const INTERVAL_MS = 250;

export interface ProgressReporter {
  report(stage: string, progress: number, recordCount: number): void;
  /** Waits for the write that is under way. */
  settle(): Promise<void>;
}

/** Writes outside the attempt's transaction, so that pages see it. The work never waits for it. */
export function progressReporter({ id, attempts }: Result): ProgressReporter {
  let writing: Promise<void> | undefined;
  let lastAt = performance.now();
  return {
    report(stage: string, progress: number, recordCount: number): void {
      if (writing || performance.now() - lastAt < INTERVAL_MS) return;
      lastAt = performance.now();
      const done = (): void => void (writing = undefined);
      writing = db()
        .result.updateMany({ where: { id, state: "running", attempts }, data: { stage, progress, recordCount } })
        .then(done, done);
    },
    async settle(): Promise<void> {
      await writing;
    },
  };
}
