import type pg from "pg";
import { db, type Transaction } from "@/lib/platform/db/client";
import type { Result } from "@/lib/platform/db/generated/client";
import { describeFailure } from "@/lib/platform/queue/describe-failure";
import { log } from "@/lib/platform/log";
import type { Summary } from "@/lib/engine/validation/types";
import { validate } from "@/lib/engine/validation/validate";
import { checkAccounts } from "@/lib/features/results/storing/check-accounts";
import { withSharedTransaction } from "@/lib/platform/db/with-shared-transaction";
import { failAttempt, returnAttempt } from "./end-attempt";
import { FindingBuckets } from "@/lib/features/results/storing/finding-buckets";
import { finishResult } from "./finish-result";
import { loadSubmissionInputs } from "./load-submission-inputs";
import { progressReporter } from "./report-progress";
import { lockResult } from "./result-lock";
import { MAX_STORED_FINDINGS, ResultWriter, type Stored } from "@/lib/features/results/storing/result-writer";

export interface RunOptions {
  /** Stops the attempt and hands the result back to the queue. */
  signal?: AbortSignal;
  /** Past this many, the result goes to the queue for large submissions. */
  maxRecords?: number;
  maxFindings?: number;
}

class TooManyRecords extends Error {}

const TIME_LIMIT_MINUTES = 30;
/** The engine's share of the progress bar. The rest is the last rows and the commit. */
const CHECKING_SHARE = 0.97;

/**
 * Makes one attempt at a queued result, and does nothing for any other. Records, findings, totals and verdict go
 * in by one transaction, so however the attempt ends there is either all of them or none.
 */
export async function runValidation(resultId: number, options: RunOptions = {}): Promise<void> {
  const startedAt = performance.now();
  let attempt = undefined as Result | undefined;
  try {
    await withSharedTransaction(2 * TIME_LIMIT_MINUTES * 60_000, async (tx, connection) => {
      await lockResult(tx, resultId);
      attempt = await beginAttempt(resultId);
      if (attempt) await validateAndStore(tx, connection, attempt, options);
    });
  } catch (error) {
    const ended = attempt;
    if (!ended) throw error;
    if (options.signal?.aborted) return db().$transaction((tx) => returnAttempt(tx, ended));
    if (error instanceof TooManyRecords) return db().$transaction((tx) => returnAttempt(tx, ended, "validate-large"));
    await db()
      .$transaction((tx) => failAttempt(tx, ended, describeFailure(error)))
      .catch((cause: unknown) => log.warn({ err: cause, resultId }, "left a failed attempt for the sweep"));
    throw error;
  }
  if (attempt) log.info({ resultId, ms: Math.round(performance.now() - startedAt) }, "validated a submission");
}

/** Commits by itself, so that an attempt that kills the process still counts. */
async function beginAttempt(id: number): Promise<Result | undefined> {
  const [result] = await db().result.updateManyAndReturn({
    where: { id, state: "queued" },
    data: { state: "running", stage: "reading", attempts: { increment: 1 }, startedAt: new Date() },
  });
  return result;
}

async function validateAndStore(
  tx: Transaction,
  connection: pg.PoolClient,
  attempt: Result,
  { signal, maxRecords = Infinity, maxFindings = MAX_STORED_FINDINGS }: RunOptions,
): Promise<void> {
  const deadline = Date.now() + TIME_LIMIT_MINUTES * 60_000;
  const { rules, files, settings } = await loadSubmissionInputs(attempt.submissionId);
  const buckets = new FindingBuckets();
  const writer = new ResultWriter(connection, attempt.id, buckets, maxFindings);
  const reporter = progressReporter(attempt);

  let summary: Summary;
  let stored: Stored;
  try {
    summary = await validate(rules, files, settings, {
      records: (batch) => writer.writeRecords(batch),
      progress({ stage, fraction, records }) {
        signal?.throwIfAborted();
        if (records > maxRecords) throw new TooManyRecords();
        if (Date.now() > deadline) throw new Error(`The check took more than ${TIME_LIMIT_MINUTES} minutes.`);
        reporter.report(fraction < 1 ? stage : "storing", fraction * CHECKING_SHARE, records);
      },
    });
    stored = await writer.finish(summary, settings.reporter!);
  } finally {
    await Promise.all([writer.close(), reporter.settle()]);
  }

  checkAccounts(summary, stored);
  await finishResult(tx, attempt, { summary, settings, stored, buckets });
}
