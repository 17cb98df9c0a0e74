import type { ReactElement } from "react";
import { classNames } from "@/components/ui";
import { lengthOf, markClass, percent } from "./scale";

export interface Column {
  /** "Fall 2026". Its first and last words label the column. */
  name: string;
  /** Null draws no column. */
  value: number | null;
  text: string;
}

/** Of the height. The rest is for the figure above the tallest column. */
const TALLEST = 0.86;
const FIT_ON_A_PHONE = 4;

/** Periods in order, the last one solid. A narrow screen shows only the latest few. `most` is the top of the scale. */
export function ColumnChart({ columns, most }: { columns: readonly Column[]; most?: number }): ReactElement {
  const top = most ?? Math.max(...columns.map(({ value }) => value ?? 0));
  return (
    <div className="@container flex text-center text-xs">
      {columns.map(({ name, value, text }, index) => {
        const height = lengthOf(value ?? 0, top) * TALLEST;
        const fromEnd = columns.length - index;
        const words = name.split(" ");
        return (
          <div key={name} className={classNames("min-w-0 flex-1", fromEnd > FIT_ON_A_PHONE && "@max-md:hidden")}>
            <svg aria-hidden="true" className="mx-auto block h-44 w-full max-w-32 overflow-visible">
              <rect
                x="28%"
                width="44%"
                y={percent(1 - height)}
                height={percent(height)}
                className={markClass(fromEnd > 1)}
              />
              <text
                x="50%"
                y={percent(1 - height)}
                dy="-6"
                textAnchor="middle"
                className="fill-ink font-medium tabular-nums"
              >
                {value === null ? "–" : text}
              </text>
            </svg>
            <div className={classNames("border-t border-edge pt-1.5", fromEnd > 1 ? "text-muted" : "font-semibold")}>
              {words[0]}
              <br />
              {words.at(-1)}
            </div>
          </div>
        );
      })}
    </div>
  );
}
