import type { ReactElement, ReactNode } from "react";
import { ButtonLink } from "./button";
import { Icon } from "./icon";

interface PaginationProps {
  previous?: string | null;
  next?: string | null;
  /** "51 to 100 of 1,204 findings". */
  summary?: ReactNode;
  label?: string;
}

export function Pagination({ previous, next, summary, label = "Pages" }: PaginationProps): ReactElement {
  return (
    <div className="flex flex-wrap items-center justify-between gap-3">
      <p className="text-sm text-muted">{summary}</p>
      {(previous || next) && (
        <nav aria-label={label} className="flex gap-2">
          {previous && (
            <ButtonLink href={previous} rel="prev" variant="secondary" small icon="left">
              Previous
            </ButtonLink>
          )}
          {next && (
            <ButtonLink href={next} rel="next" variant="secondary" small>
              Next
              <Icon name="right" />
            </ButtonLink>
          )}
        </nav>
      )}
    </div>
  );
}
