import type { ReactElement } from "react";
import { describeTally, type ValueCount } from "@/lib/features/results/value-tallies";

export function ValueTally({ tally }: { tally?: readonly ValueCount[] }): ReactElement | null {
  const counts = describeTally(tally);
  if (counts.length === 0) return null;
  return (
    <ul aria-label="Commonest values" className="my-1.5 flex flex-wrap gap-1.5 text-xs font-normal">
      {counts.map((count) => (
        <li
          key={count}
          className="rounded border border-line bg-canvas px-1.5 py-0.5 whitespace-pre-wrap wrap-anywhere"
        >
          {count}
        </li>
      ))}
    </ul>
  );
}
