import { z } from "zod";
import { authorize, notFound, parseInput, recordAudit, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";

const DAYS_RULE = "Enter a whole number of days from 1 to 3,650, or leave it empty to keep every version.";

const inputSchema = z.object({
  state: z.string(),
  keepDays: z.preprocess(
    (days) => (days === "" ? null : days),
    z.coerce.number(DAYS_RULE).int(DAYS_RULE).min(1, DAYS_RULE).max(3650, DAYS_RULE).nullable(),
  ),
});

/** Sets how long a replaced version keeps its records, and gives the number of days. Null keeps them all. */
export async function setRetention(actor: Actor, input: unknown): Promise<number | null> {
  authorize(actor, "jobs:manage");
  const { state, keepDays } = parseInput(inputSchema, input);
  if (!actor.states.some((own) => own === state)) throw notFound("state");
  await db().$transaction(async (tx) => {
    if (keepDays === null) await tx.retention.deleteMany({ where: { state } });
    else await tx.retention.upsert({ where: { state }, create: { state, keepDays }, update: { keepDays } });
    await recordAudit(tx, actor, {
      action: "setting.retention",
      summary: `Set replaced versions to be kept ${keepDays === null ? "for good" : `for ${keepDays} days`}.`,
      state,
    });
  });
  return keepDays;
}
