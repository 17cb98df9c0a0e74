import type { ReactElement, ReactNode } from "react";
import { Icon, TONES, VERDICTS, classNames, formatNumber } from "@/components/ui";
import { totalsOfEdits } from "@/lib/submissions/queries/edit-totals";
import { totalOf } from "@/lib/submissions/queries/record-counts";
import type { Summary } from "@/lib/validation/types";

export function VerdictPanel({ summary, actions }: { summary: Summary; actions?: ReactNode }): ReactElement {
  const { label, tone } = VERDICTS[summary.verdict];
  const { text, fill, border, icon } = TONES[tone];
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
      <div className={classNames("flex flex-wrap items-start justify-between gap-4 p-4 sm:p-6", fill)}>
        <div className="flex min-w-0 grow basis-80 gap-3">
          <Icon name={icon} className={classNames("size-8", text)} />
          <div className="min-w-0 space-y-1">
            <h2 id="verdict" className={classNames("text-2xl font-bold tracking-tight", text)}>
              {label}
            </h2>
            {summary.reasons.map((reason) => (
              <p key={reason}>{reason}</p>
            ))}
          </div>
        </div>
        {actions && <div className="flex flex-wrap gap-2 print:hidden">{actions}</div>}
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
