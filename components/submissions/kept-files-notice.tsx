import type { ReactElement } from "react";
import { Alert, formatCount } from "@/components/ui";
import type { Actor } from "@/lib/access";
import type { SubmissionView } from "@/lib/features/submissions/get-submission";
import { listVersions } from "@/lib/features/submissions/list-versions";

interface KeptFilesNoticeProps {
  actor: Actor;
  submission: SubmissionView;
}

/** For files that are out of step. The engine cannot tell that some came with an earlier upload. */
export async function KeptFilesNotice({ actor, submission }: KeptFilesNoticeProps): Promise<ReactElement | null> {
  const { originals = [] } = (await listVersions(actor, submission.id)).find(({ id }) => id === submission.id) ?? {};
  const kept = originals.filter(({ since }) => since < submission.version);
  if (kept.length === 0) return null;
  return (
    <Alert title={`This version keeps ${formatCount(kept.length, "file")} from an earlier upload`}>
      <p>
        That may be why its files do not match. If the new files are a complete set, upload them again and choose “Keep
        none”.
      </p>
    </Alert>
  );
}
