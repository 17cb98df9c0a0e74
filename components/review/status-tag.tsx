import type { ReactElement } from "react";
import { Tag, type IconName, type Tone } from "@/components/ui";
import { STAGE_LABELS, STAGES, STATUS_LABELS, type Stage, type Status } from "@/lib/features/review/status";
import type { CertificationEntry } from "@/lib/features/review/list-certifications";

const STYLES: Record<Status, { tone: Tone; icon?: IconName }> = {
  not_started: { tone: "neutral" },
  validating: { tone: "neutral", icon: "clock" },
  failed: { tone: "warning" },
  rejected: { tone: "danger" },
  incomplete: { tone: "warning" },
  accepted: { tone: "success" },
  certified: { tone: "info", icon: "lock" },
  returned: { tone: "warning", icon: "left" },
  approved: { tone: "success", icon: "lock" },
};

export function StatusTag({ status, late }: { status: Status; late?: boolean }): ReactElement {
  return (
    <span className="inline-flex flex-wrap gap-1.5 align-top">
      <Tag {...STYLES[status]}>{STATUS_LABELS[status]}</Tag> {late && <LateTag />}
    </span>
  );
}

export function LateTag(): ReactElement {
  return (
    <Tag tone="danger" icon="clock">
      Late
    </Tag>
  );
}

export const STAGE_STYLES: Record<Stage, { tone: Tone; icon?: IconName }> = {
  certified: STYLES.certified,
  lapsed: { tone: "warning" },
  returned: STYLES.returned,
  approved: STYLES.approved,
  superseded: { tone: "neutral" },
};

/** What has become of a version's certifications. `named` adds the colleges' codes, for a district's version. */
export function StageTags({
  entries,
  named,
}: {
  entries: readonly CertificationEntry[];
  named: boolean;
}): ReactElement {
  return (
    <>
      {STAGES.map((stage) => {
        const colleges = entries.filter((entry) => entry.stage === stage).map(({ college }) => college);
        const which = colleges.length > 3 ? `${colleges.length} colleges` : colleges.join(", ");
        return (
          colleges.length > 0 && (
            <Tag key={stage} {...STAGE_STYLES[stage]}>
              {STAGE_LABELS[stage]}
              {named && `: ${which}`}
            </Tag>
          )
        );
      })}
    </>
  );
}
