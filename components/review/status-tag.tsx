import type { ReactElement } from "react";
import { Tag, type IconName, type Tone } from "@/components/ui";
import { STATUS_LABELS, type Status } from "@/lib/features/review/status";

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
