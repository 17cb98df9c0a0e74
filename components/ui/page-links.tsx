import type { ReactElement } from "react";
import type { Paging } from "@/lib/shared/paging";
import { formatNumber } from "@/lib/shared/format";
import { Pagination } from "./pagination";
import { withQuery } from "./paths";

/** Previous and next for a list with numbered pages. */
export function PageLinks({ path, query, paging }: { path: string; query: object; paging: Paging }): ReactElement {
  const { page, pageSize, total, nextPage } = paging;
  const [first, last] = [(page - 1) * pageSize + 1, Math.min(page * pageSize, total)];
  return (
    <Pagination
      previous={page > 1 ? withQuery(path, { ...query, page: page - 1 }) : null}
      next={nextPage ? withQuery(path, { ...query, page: nextPage }) : null}
      summary={`${formatNumber(first)} to ${formatNumber(last)} of ${formatNumber(total)}`}
    />
  );
}
