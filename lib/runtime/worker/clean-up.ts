import { log } from "@/lib/platform/log";
import { sweepPreviews } from "@/lib/features/reference-tables/sweep-previews";
import { pruneVersions } from "@/lib/features/submissions/retention/prune-versions";
import { sweepUploads } from "@/lib/features/uploads/sweep-uploads";

export async function cleanUp(signal: AbortSignal): Promise<void> {
  const removed = {
    uploads: await sweepUploads(),
    previews: await sweepPreviews(),
    versions: await pruneVersions(signal),
  };
  log.info(removed, "cleaned up");
}
