import type { ReactElement, ReactNode } from "react";

interface ProgressBarProps {
  label: string;
  /** From 0 to 1. */
  fraction: number;
  /** Stands in place of the percentage. */
  detail?: ReactNode;
}

export function ProgressBar({ label, fraction, detail }: ProgressBarProps): ReactElement {
  const percent = Math.floor(fraction * 100);
  return (
    <div className="space-y-1.5">
      <div className="flex justify-between gap-4 text-sm">
        <span className="min-w-0 font-medium">{label}</span>
        <span className="shrink-0 text-muted tabular-nums">{detail ?? `${percent}%`}</span>
      </div>
      <progress aria-label={label} max={100} value={percent} />
    </div>
  );
}
