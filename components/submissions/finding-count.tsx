import type { ReactNode } from "react";
import { formatNumber } from "@/components/ui";
import type { FindingsLink, LinkedFilter } from "./findings-link";

interface FindingCountProps {
  count: number;
  filter: LinkedFilter;
  /** Whose findings they are, for someone who hears the link without its row. */
  of: string;
  FindingsLink?: FindingsLink;
}

export function FindingCount({ count, filter, of, FindingsLink }: FindingCountProps): ReactNode {
  if (!FindingsLink || count === 0) return formatNumber(count);
  return (
    <FindingsLink filter={filter}>
      <span className="inline-block min-w-6 font-semibold underline">{formatNumber(count)}</span>
      <span className="sr-only">
        {count === 1 ? " finding" : " findings"} of {of}
      </span>
    </FindingsLink>
  );
}
