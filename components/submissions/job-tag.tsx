import type { ReactElement } from "react";
import { Tag, VerdictTag } from "@/components/ui";
import type { JobState } from "@/lib/platform/db/generated/enums";
import { isPending, STATUS_LABELS } from "@/lib/features/review/status";
import type { Verdict } from "@/lib/engine/validation/types";

/** The verdict, or why there is none. */
export function JobTag({ state, verdict }: { state: JobState; verdict: Verdict | null }): ReactElement {
  if (isPending(state)) {
    return (
      <Tag tone="info" icon="clock">
        {STATUS_LABELS.validating}
      </Tag>
    );
  }
  if (verdict) return <VerdictTag verdict={verdict} />;
  return state === "failed" ? <Tag tone="warning">{STATUS_LABELS.failed}</Tag> : <Tag>No records</Tag>;
}
