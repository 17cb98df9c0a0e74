import type { ReactElement } from "react";
import { boardPath } from "@/components/review/paths";
import { BoardTable } from "@/components/review/board/board-table";
import { StatusFilter } from "@/components/review/board/status-filter";
import { ReviewWindowHeader } from "@/components/review/board/window-header";
import {
  ActionForm,
  Disclosure,
  DownloadLink,
  formatCount,
  SelectField,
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
import { BoardGroups, ROOM } from "@/components/review/board/board-groups";
import { ReminderForm } from "@/components/review/reminder-form";
import { remind } from "./actions";

export const metadata = { title: "Board" };

const GROUPINGS = [
  { value: "status", label: "By status" },
  { value: "district", label: "By district" },
  { value: "none", label: "One list" },
];

interface BoardPageProps {
  params: Promise<{ windowId: string }>;
  searchParams: Promise<SearchParams>;
}

export default async function BoardPage({ params, searchParams }: BoardPageProps): Promise<ReactElement> {
  const actor = await requireActor("review:read");
  const query = boardQuery.catch({}).parse(readQuery(await searchParams));
  const { window, tally, overdue, rows } = await orNotFound(getBoard(actor, (await params).windowId, query));
  const { q, group: chosen, ...kept } = query;
  const group = chosen ?? (rows.length > ROOM && !query.sort && !query.status ? "status" : "none");
  const exportPath = (what: string, format: string): string =>
    withQuery(`/api/v1/windows/${window.id}/${what}/export`, { ...kept, q, format });

  return (
    <>
      <ReviewWindowHeader actor={actor} window={window} />
      <StatusFilter windowId={window.id} tally={tally} query={query} />
      <FilterForm path={boardPath(window.id)} values={{ q, status: query.status, group: chosen }}>
        {Object.entries(kept).map(([name, value]) => (
          <input key={name} type="hidden" name={name} value={value} />
        ))}
        <TextField name="q" type="search" label="College, code or district" defaultValue={q} maxLength={200} />
        <SelectField name="group" label="Group" defaultValue={group} options={GROUPINGS} />
      </FilterForm>
      {overdue > 0 && (
        <Disclosure summary={`Remind the ${formatCount(overdue, "late college")}`}>
          <ReminderForm
            hidden={{ windowId: window.id, colleges: "late" }}
            label="Send reminders"
            actions={{ remind }}
          />
        </Disclosure>
      )}
      <div className="space-y-3">
        <div className="flex flex-wrap items-center justify-between gap-2">
          <p role="status" className="text-sm text-muted">
            Showing {formatNumber(rows.length)} of {formatNumber(tally.all)}
            {!query.sort &&
              !query.status &&
              group === "none" &&
              tally.certified + tally.waivers + tally.extensions > 0 &&
              ". Those that await you come first."}
          </p>
          <div className="flex flex-wrap gap-2">
            {["csv", "xlsx"].map((format) => (
              <DownloadLink key={format} small href={exportPath("board", format)}>
                Export {format.toUpperCase()}
              </DownloadLink>
            ))}
            <DownloadLink small href={exportPath("contacts", "csv")}>
              Export contacts
            </DownloadLink>
          </div>
        </div>
        {rows.length > 0 ? (
          <ActionForm action={remind} hidden={{ windowId: window.id }} className="space-y-3">
            {group === "none" ? (
              <BoardTable windowId={window.id} rows={rows} query={query} caption="Colleges" />
            ) : (
              <BoardGroups windowId={window.id} rows={rows} query={query} by={group} />
            )}
          </ActionForm>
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
