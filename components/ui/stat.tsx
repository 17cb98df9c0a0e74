import type { ReactElement, ReactNode } from "react";
import { classNames } from "./class-names";
import { formatNumber } from "@/lib/shared/format";
import { TONES, type Tone } from "./tone";

export function Stats({ children }: { children: ReactNode }): ReactElement {
  return <dl className="grid grid-cols-[repeat(auto-fit,minmax(9rem,1fr))] gap-3">{children}</dl>;
}

interface StatProps {
  label: ReactNode;
  value: ReactNode;
  hint?: ReactNode;
  tone?: Tone;
}

/** One figure among `Stats`. */
export function Stat({ label, value, hint, tone }: StatProps): ReactElement {
  return (
    <div className="rounded-lg border border-line bg-surface px-4 py-3">
      <dt className="text-sm text-muted">{label}</dt>
      <dd className={classNames("text-2xl font-semibold tracking-tight tabular-nums", tone && TONES[tone].text)}>
        {typeof value === "number" ? formatNumber(value) : value}
      </dd>
      {hint && <dd className="text-sm text-muted">{hint}</dd>}
    </div>
  );
}
