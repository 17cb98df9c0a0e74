import type { ReactElement, ReactNode } from "react";
import { classNames } from "@/components/ui";
import { lengthOf, markClass, percent } from "./scale";

export interface Bar {
  /** Null draws no bar. */
  value: number | null;
  text: string;
  /** A second figure, after the first. "" keeps its place, so that the bars share a scale. */
  aside?: string;
  hollow?: boolean;
}

export interface BarRow {
  name: string;
  /** Stands beside the name. */
  tag?: ReactNode;
  bars: readonly Bar[];
}

interface BarChartProps {
  rows: readonly BarRow[];
  /** Each row has a scale of its own, for rows that count different things. */
  separateScales?: boolean;
  legend?: readonly Pick<Bar, "text" | "hollow">[];
}

const longest = (bars: readonly Bar[]): number => Math.max(...bars.map(({ value }) => value ?? 0));

/** Horizontal bars, each with its figure. Names stand beside the bars where there is room, and otherwise above them. */
export function BarChart({ rows, separateScales, legend }: BarChartProps): ReactElement {
  const most = longest(rows.flatMap(({ bars }) => bars));
  return (
    <div className="@container space-y-2.5 text-sm">
      {legend && (
        <div className="flex flex-wrap gap-x-5 pb-1 text-muted">
          {legend.map(({ text, hollow }) => (
            <span key={text} className="flex items-center gap-1.5">
              <span className="w-5">
                <Mark length={1} hollow={hollow} />
              </span>
              {text}
            </span>
          ))}
        </div>
      )}
      {rows.map(({ name, tag, bars }) => (
        <div key={name} className="grid items-center gap-x-4 @md:grid-cols-[min(40%,15rem)_1fr]">
          <div className="flex flex-wrap items-center gap-x-2">
            <span className="first-letter:uppercase">{name}</span>
            {tag}
          </div>
          <div>
            {bars.map(({ value, text, aside, hollow }, index) => (
              <div key={index} className="flex items-center gap-2 whitespace-nowrap tabular-nums">
                <Mark length={lengthOf(value ?? 0, separateScales ? longest(bars) : most)} hollow={hollow} />
                <span
                  className={classNames(
                    "w-20 shrink-0 text-right",
                    hollow || value === null ? "text-muted" : "font-medium",
                  )}
                >
                  {text}
                </span>
                {aside !== undefined && <span className="w-14 shrink-0 text-right text-muted">{aside}</span>}
              </div>
            ))}
          </div>
        </div>
      ))}
    </div>
  );
}

function Mark({ length, hollow }: { length: number; hollow?: boolean }): ReactElement {
  return (
    <svg aria-hidden="true" className="block h-3.5 w-full min-w-0 overflow-visible">
      <line x2="100%" y1="50%" y2="50%" className="stroke-line" />
      <rect width={percent(length)} height="100%" rx="2" className={markClass(hollow)} />
    </svg>
  );
}
