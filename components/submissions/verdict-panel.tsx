import type { ReactElement, ReactNode } from "react";
import { classNames, formatNumber, Icon, TONES, VERDICTS, type IconName, type Tone } from "@/components/ui";
import { totalsOfEdits } from "@/lib/features/results/queries/edit-totals";
import { totalOf } from "@/lib/features/results/queries/record-counts";
import type { Summary } from "@/lib/engine/validation/types";
import { CoverageLine } from "./coverage-line";

/** A submission's present state. With a title, it takes the verdict's place. */
export interface Banner {
  title?: string;
  tone?: Tone;
  icon?: IconName;
  reason?: ReactNode;
  next: string;
}

interface VerdictPanelProps {
  summary: Summary;
  banner?: Banner;
  actions?: ReactNode;
}

export function VerdictPanel({ summary, banner, actions }: VerdictPanelProps): ReactElement {
  const { label, tone } = VERDICTS[summary.verdict];
  const { text, fill, border, icon } = TONES[banner?.tone ?? tone];
  const { read, rejected } = totalOf(summary.records);
  const edits = totalsOfEdits(summary.colleges);
  const findings = (severity: string): number =>
    edits.reduce((sum, edit) => sum + (edit.severity === severity ? edit.count : 0), 0);
  const figures = {
    "Records read": read,
    "Records accepted": read - rejected,
    "Records rejected": rejected,
    Errors: findings("error"),
    Warnings: findings("warning"),
  };
  return (
    <section aria-labelledby="verdict" className={classNames("overflow-hidden rounded-lg border bg-surface", border)}>
      <div className={classNames("space-y-2 p-4 sm:p-6", fill)}>
        <h2 id="verdict" className={classNames("flex items-center gap-3 text-2xl font-bold tracking-tight", text)}>
          <Icon name={banner?.icon ?? icon} className="size-8" />
          {banner?.title ?? label}
        </h2>
        <div className="space-y-1 md:pl-11">
          {banner?.reason}
          {banner?.title && <p>The check’s verdict: {label.toLowerCase()}.</p>}
          {summary.reasons.map((reason) => (
            <p key={reason}>{reason}</p>
          ))}
          <CoverageLine coverage={summary.coverage} />
          {banner && <p className="pt-1 font-semibold">{banner.next}</p>}
        </div>
        <div className="flex flex-wrap gap-2 pt-2 empty:hidden md:pl-11 print:hidden">{actions}</div>
      </div>
      <dl className="grid grid-cols-3 gap-4 p-4 sm:grid-cols-5 sm:px-6">
        {Object.entries(figures).map(([name, value]) => (
          <div key={name} className="flex flex-col justify-between">
            <dt className="text-sm text-muted">{name}</dt>
            <dd className="text-xl font-semibold tabular-nums">{formatNumber(value)}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
