import { log } from "@/lib/log";
import { sweepPreviews } from "@/lib/submissions/reference/sweep-previews";
import { pruneVersions } from "@/lib/submissions/retention/prune-versions";
import { sweepUploads } from "@/lib/submissions/uploads/sweep-uploads";

export async function cleanUp(signal: AbortSignal): Promise<void> {
  const removed = {
    uploads: await sweepUploads(),
    previews: await sweepPreviews(),
    versions: await pruneVersions(signal),
  };
  log.info(removed, "cleaned up");
}
