import type { ReactElement } from "react";
import { boardPath } from "@/components/review/paths";
import { BoardTable } from "@/components/review/board/board-table";
import { StatusFilter } from "@/components/review/board/status-filter";
import { ReviewWindowHeader } from "@/components/review/board/window-header";
import {
  DownloadLink,
  EmptyState,
  FilterForm,
  formatNumber,
  readQuery,
  TextField,
  withQuery,
  type SearchParams,
} from "@/components/ui";
import { orNotFound, requireActor } from "@/lib/runtime/http/next";
import { boardQuery, getBoard } from "@/lib/features/review/board/get-board";

export const metadata = { title: "Board" };

interface BoardPageProps {
  params: Promise<{ windowId: string }>;
  searchParams: Promise<SearchParams>;
}

export default async function BoardPage({ params, searchParams }: BoardPageProps): Promise<ReactElement> {
  const actor = await requireActor("review:read");
  const query = boardQuery.catch({}).parse(readQuery(await searchParams));
  const { window, tally, rows } = await orNotFound(getBoard(actor, (await params).windowId, query));
  const { q, ...kept } = query;

  return (
    <>
      <ReviewWindowHeader actor={actor} window={window} />
      <StatusFilter windowId={window.id} tally={tally} query={query} />
      <FilterForm path={boardPath(window.id)} values={{ q, status: query.status }}>
        {Object.entries(kept).map(([name, value]) => (
          <input key={name} type="hidden" name={name} value={value} />
        ))}
        <TextField name="q" type="search" label="College, code or district" defaultValue={q} maxLength={200} />
      </FilterForm>
      <div className="space-y-3">
        <div className="flex flex-wrap items-center justify-between gap-2">
          <p role="status" className="text-sm text-muted">
            Showing {formatNumber(rows.length)} of {formatNumber(tally.all)}
            {!query.sort &&
              !query.status &&
              tally.certified + tally.waivers > 0 &&
              ". Those that await you come first."}
          </p>
          <div className="flex gap-2">
            {["csv", "xlsx"].map((format) => (
              <DownloadLink
                key={format}
                small
                href={withQuery(`/api/v1/windows/${window.id}/board/export`, { ...query, format })}
              >
                Export {format.toUpperCase()}
              </DownloadLink>
            ))}
          </div>
        </div>
        {rows.length > 0 ? (
          <BoardTable windowId={window.id} rows={rows} query={query} />
        ) : (
          <EmptyState title="No college matches">
            {tally.all > 0
              ? "Choose another status, or clear the search."
              : "Nobody must report in this window, and nobody has."}
          </EmptyState>
        )}
      </div>
    </>
  );
}
