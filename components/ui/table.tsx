import type { ComponentProps, ReactElement, ReactNode } from "react";
import { classNames } from "./class-names";
import { Icon } from "./icon";
import { TextLink } from "./text-link";

interface TableProps {
  /** Names the table for screen readers. Unique on its page. */
  caption: string;
  /** The `Th` cells of the heading row. */
  head: ReactNode;
  /** The cells of a row above it, which group its columns. */
  above?: ReactNode;
  /** The cells of a totals row. */
  foot?: ReactNode;
  /** `tr` elements. */
  children: ReactNode;
}

/** Scrolls sideways, by keyboard too, when it is wider than the screen. */
export function Table({ caption, head, above, foot, children }: TableProps): ReactElement {
  return (
    <div
      role="region"
      aria-label={caption}
      tabIndex={0}
      className="relative overflow-x-auto rounded-lg border border-line bg-surface max-lg:scroll-shadows"
    >
      <table className="w-full text-left text-sm">
        <caption className="sr-only">{caption}</caption>
        <thead className="border-b border-line bg-canvas text-muted">
          {above && <tr className="border-b border-line">{above}</tr>}
          <tr>{head}</tr>
        </thead>
        <tbody className="divide-y divide-line">{children}</tbody>
        {foot && (
          <tfoot className="border-t border-line bg-canvas font-semibold">
            <tr>{foot}</tr>
          </tfoot>
        )}
      </table>
    </div>
  );
}

interface CellProps {
  /** Right-aligned, with digits of one width. */
  numeric?: boolean;
  nowrap?: boolean;
  /** Holds sentences, so it keeps a readable width on a phone. */
  wide?: boolean;
}

function cellClass({ numeric, nowrap, wide }: CellProps, className?: string): string {
  return classNames(
    "cell",
    numeric && "text-right tabular-nums",
    nowrap && "whitespace-nowrap",
    wide && "min-w-40 sm:min-w-64",
    className,
  );
}

/** A column's heading, or with `scope="row"` a row's. */
export function Th({
  numeric,
  nowrap,
  wide,
  className,
  scope = "col",
  ...props
}: CellProps & ComponentProps<"th">): ReactElement {
  const style = scope === "col" ? "align-bottom font-semibold" : "align-top font-medium";
  return <th scope={scope} {...props} className={cellClass({ numeric, nowrap, wide }, classNames(style, className))} />;
}

export function Td({ numeric, nowrap, wide, className, ...props }: CellProps & ComponentProps<"td">): ReactElement {
  return <td {...props} className={cellClass({ numeric, nowrap, wide }, classNames("align-top", className))} />;
}

interface SortableThProps extends CellProps {
  /** The page sorted by this column, or the other way round when it already is. */
  href: string;
  sorted?: "ascending" | "descending";
  className?: string;
  children: ReactNode;
}

export function SortableTh({ href, sorted, children, ...props }: SortableThProps): ReactElement {
  return (
    <Th {...props} aria-sort={sorted}>
      <TextLink
        href={href}
        scroll={false}
        className={classNames(
          "inline-flex min-h-6 items-center gap-1 no-underline hover:underline",
          sorted && "text-ink",
        )}
      >
        {children}
        <Icon name={sorted ? (sorted === "ascending" ? "up" : "down") : "sort"} />
      </TextLink>
    </Th>
  );
}
