import type { ReactElement } from "react";
import { Tag, type Tone } from "@/components/ui";
import type { PersonStatus } from "@/lib/features/people/list-people";

export const PERSON_STATUS_LABELS: Record<PersonStatus, string> = {
  active: "Active",
  invited: "Invited",
  disabled: "Disabled",
};

const TONES: Record<PersonStatus, Tone> = { active: "success", invited: "info", disabled: "neutral" };

export function PersonStatusTag({ status }: { status: PersonStatus }): ReactElement {
  return <Tag tone={TONES[status]}>{PERSON_STATUS_LABELS[status]}</Tag>;
}
