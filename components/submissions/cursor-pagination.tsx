import type { ReactElement, ReactNode } from "react";
import { Pagination, formatCount, formatNumber, withQuery } from "@/components/ui";
import { PAGE_SIZE, type Cursors } from "@/lib/features/results/queries/cursor-page";

interface CursorPaginationProps {
  path: string;
  query: Record<string, string>;
  cursors: Cursors;
  shown: number;
  total: number | null;
  noun: string;
  /** The list, which gets the links above and below it. */
  children: ReactNode;
}

/** The cursors find the rows. The address also carries the page's number, only to say where the reader is. */
export function CursorPagination({
  path,
  query,
  cursors: { previous, next },
  shown,
  total,
  noun,
  children,
}: CursorPaginationProps): ReactElement {
  const { after: _after, before: _before, page, ...filters } = query;
  const number = previous === null ? 1 : Math.max(2, Number.parseInt(page) || 0);
  const first = (number - 1) * (Number(query.pageSize) || PAGE_SIZE) + 1;
  const range = `${formatNumber(first)} to ${formatNumber(first + shown - 1)}`;
  const whole =
    total === null
      ? `${next === null ? "" : "more than "}${formatCount(first + shown - 1, noun)}`
      : formatCount(total, noun);
  const links = {
    previous: previous === null ? null : withQuery(path, { ...filters, before: previous, page: number - 1 }),
    next: next === null ? null : withQuery(path, { ...filters, after: next, page: number + 1 }),
  };
  const paged = Boolean(links.previous ?? links.next);
  return (
    <>
      <Pagination {...links} summary={<span role="status">{paged ? `${range} of ${whole}` : whole}</span>} />
      {children}
      {paged && <Pagination {...links} label="Pages, below the list" />}
    </>
  );
}
