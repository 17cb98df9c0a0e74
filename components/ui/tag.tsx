import type { ReactElement, ReactNode } from "react";
import type { Severity } from "@/lib/engine/rules/model";
import type { Verdict } from "@/lib/engine/validation/types";
import { classNames } from "./class-names";
import { Icon, type IconName } from "./icon";
import { TONES, type Tone } from "./tone";

interface TagProps {
  tone?: Tone;
  /** Each tone has its own. Null leaves it out, for a label that is not a status. */
  icon?: IconName | null;
  children: ReactNode;
}

export function Tag({ tone = "neutral", icon = TONES[tone].icon, children }: TagProps): ReactElement {
  return (
    <span
      className={classNames(
        "inline-flex items-center gap-1 rounded-full px-2 py-0.5 align-top text-[0.8125rem] leading-[1.125rem] font-semibold whitespace-nowrap",
        TONES[tone].fill,
        TONES[tone].text,
      )}
    >
      {icon && <Icon name={icon} className="size-3.5" />}
      {children}
    </span>
  );
}

export const VERDICTS: Record<Verdict, { label: string; tone: Tone }> = {
  accepted: { label: "Accepted", tone: "success" },
  accepted_with_warnings: { label: "Accepted with warnings", tone: "success" },
  partly_accepted: { label: "Partly accepted", tone: "warning" },
  incomplete: { label: "Incomplete", tone: "warning" },
  rejected: { label: "Rejected", tone: "danger" },
};

export function VerdictTag({ verdict }: { verdict: Verdict }): ReactElement {
  return <Tag tone={VERDICTS[verdict].tone}>{VERDICTS[verdict].label}</Tag>;
}

export function SeverityTag({ severity }: { severity: Severity }): ReactElement {
  return severity === "error" ? <Tag tone="danger">Error</Tag> : <Tag tone="warning">Warning</Tag>;
}
