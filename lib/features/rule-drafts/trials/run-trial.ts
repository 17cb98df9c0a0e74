import { withRuleSet } from "@/lib/engine/rules/lookup";
import { db } from "@/lib/platform/db/client";
import { enqueue } from "@/lib/platform/queue";
import { shippedRules } from "@/lib/states";
import { checkSource } from "../check-draft";
import type { Outcome } from "./trial-view";
import { trySubmission } from "./try-submission";

const PROGRESS_EVERY_MS = 1000;

/** Tries a trial's next submission, and queues the one after. So a worker that stops loses the work of one at most. */
export async function runTrial(trialId: string, signal?: AbortSignal): Promise<void> {
  const [trial] = await db().ruleTrial.updateManyAndReturn({
    where: { id: trialId, state: { not: "done" } },
    data: { state: "running" },
  });
  if (!trial) return;
  const { tried, submissionIds } = trial;
  const unchanged = { id: trialId, tried };
  const discarded = new AbortController();
  let fraction = 0;
  const timer = setInterval(() => {
    db()
      .ruleTrial.updateMany({ where: unchanged, data: { progress: (tried + fraction) / submissionIds.length } })
      .then(({ count }) => count === 0 && discarded.abort())
      // The next tick writes it again.
      .catch(() => {});
  }, PROGRESS_EVERY_MS);

  try {
    const { ruleSet } = await checkSource(trial.source);
    if (!ruleSet) throw new Error("The draft no longer fits the shipped rules.");
    const outcomes = await trySubmission(withRuleSet(shippedRules, ruleSet), submissionIds[tried], (progress) => {
      signal?.throwIfAborted();
      discarded.signal.throwIfAborted();
      fraction = progress.fraction;
    });
    const isLast = tried + 1 === submissionIds.length;
    await db().$transaction(async (tx) => {
      const { count } = await tx.ruleTrial.updateMany({
        where: unchanged,
        data: {
          tried: tried + 1,
          progress: (tried + 1) / submissionIds.length,
          outcomes: [...(trial.outcomes as Outcome[]), ...outcomes],
          state: isLast ? "done" : "running",
        },
      });
      if (count > 0 && !isLast) await enqueue(tx, "rule-trial", { trialId });
    });
  } catch (error) {
    if (discarded.signal.aborted) return;
    if (signal?.aborted) return void (await db().$transaction((tx) => enqueue(tx, "rule-trial", { trialId })));
    await db().ruleTrial.updateMany({ where: unchanged, data: { state: "failed" } });
    throw error;
  } finally {
    clearInterval(timer);
  }
}
