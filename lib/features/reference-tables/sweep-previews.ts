import { db } from "@/lib/platform/db/client";

/** A preview that was never activated goes when its upload does. */
export function sweepPreviews(): Promise<number> {
  return db().$executeRaw`
    DELETE FROM "ReferenceTable" t
    WHERE "activatedAt" IS NULL AND NOT EXISTS (SELECT FROM "Original" WHERE id = t."originalId")`;
}
