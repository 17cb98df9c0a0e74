import { z } from "zod";
import { authorize, openSubmission, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { JobState } from "@/lib/platform/db/generated/enums";

export const progressSchema = z.object({
  state: z.enum(JobState),
  stage: z.string().nullable().describe("While it runs: reading, checking or storing."),
  fraction: z.number().describe("From 0 to 1."),
  records: z.int().nullable().describe("Checked so far. Null for a college that is waiting on its district's files."),
});

export type JobProgress = z.output<typeof progressSchema>;

/** Of the newest validation. Cheap enough to ask every second. */
export async function getProgress(actor: Actor, id: string): Promise<JobProgress> {
  authorize(actor, "submission:read");
  const { whole } = await openSubmission(actor, id);
  const { state, stage, progress, recordCount } = await db().result.findFirstOrThrow({
    where: { submissionId: id },
    orderBy: { number: "desc" },
    select: { state: true, stage: true, progress: true, recordCount: true },
  });
  return { state, stage, fraction: progress, records: whole ? recordCount : null };
}
