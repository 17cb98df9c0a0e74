import type { ReactElement } from "react";
import { boardPath } from "@/components/review/paths";
import { FailingEditsTable } from "@/components/review/board/failing-edits-table";
import { ReviewWindowHeader } from "@/components/review/board/window-header";
import { EmptyState, FilterForm, readQuery, SelectField, type SearchParams } from "@/components/ui";
import { orNotFound, requireActor } from "@/lib/runtime/http/next";
import { failingEditsQuery, rankFailingEdits } from "@/lib/features/review/board/rank-failing-edits";

export const metadata = { title: "Edits that fail most" };

interface EditsPageProps {
  params: Promise<{ windowId: string }>;
  searchParams: Promise<SearchParams>;
}

const VERSIONS = [
  { value: "newest", label: "Each college’s newest version" },
  { value: "all", label: "Every version, corrected since or not" },
];
const SEVERITIES = [
  { value: "", label: "Errors and warnings" },
  { value: "error", label: "Errors" },
  { value: "warning", label: "Warnings" },
];

export default async function EditsPage({ params, searchParams }: EditsPageProps): Promise<ReactElement> {
  const actor = await requireActor("review:read");
  const { versions, severity } = failingEditsQuery.catch({ versions: "newest" }).parse(readQuery(await searchParams));
  const { window, reported, edits } = await orNotFound(
    rankFailingEdits(actor, (await params).windowId, { versions, severity }),
  );

  return (
    <>
      <ReviewWindowHeader actor={actor} window={window} />
      <FilterForm path={`${boardPath(window.id)}/edits`} values={{ all: versions === "all", severity }}>
        <SelectField name="versions" label="Count" options={VERSIONS} defaultValue={versions} />
        <SelectField name="severity" label="Severity" options={SEVERITIES} defaultValue={severity} />
      </FilterForm>
      {edits.length > 0 ? (
        <FailingEditsTable edits={edits} reported={reported} />
      ) : (
        <EmptyState title={reported > 0 ? "No edit failed" : "No college has sent files yet"}>
          Edits are ranked here by the number of colleges at which they fail.
        </EmptyState>
      )}
    </>
  );
}
