import { db } from "@/lib/platform/db/client";
import { UNUSED_UPLOAD_HOURS } from "./limits";

/** Removes uploads that never became part of a submission, and gives their number. */
export function sweepUploads(): Promise<number> {
  return db().$executeRaw`
    DELETE FROM "Original" o
    WHERE "createdAt" < now() - make_interval(hours => ${UNUSED_UPLOAD_HOURS})
      AND NOT EXISTS (SELECT FROM "SubmissionFile" WHERE "originalId" = o.id)
      AND NOT EXISTS (SELECT FROM "StateReport" WHERE "originalId" = o.id)`;
}
