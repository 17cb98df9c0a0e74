import type { ReactElement, ReactNode } from "react";
import type { Difference } from "@/lib/features/rule-sets/list-differences";

export const ROWS =
  "divide-y divide-line *:flex *:flex-wrap *:items-start *:justify-between *:gap-x-6 *:gap-y-2 *:py-3 *:first:pt-0 *:last:pb-0";
export const ROW_TEXT = "min-w-0 grow basis-64 space-y-1 wrap-anywhere";

export function DifferenceList<Each extends Difference>({
  differences,
  actionOf,
}: {
  differences: readonly Each[];
  actionOf?(difference: Each): ReactNode;
}): ReactElement {
  return (
    <ul className={ROWS}>
      {differences.map((difference, index) => (
        <li key={`${index} ${difference.text}`}>
          <div className={ROW_TEXT}>
            <p>{difference.text}</p>
            {difference.logic && <p className="font-mono text-xs text-muted">{difference.logic}</p>}
          </div>
          {actionOf?.(difference)}
        </li>
      ))}
    </ul>
  );
}
