import type { ReactElement } from "react";
import { SuppressionNote } from "@/components/reports/suppression-note";
import { ReviewWindowHeader } from "@/components/review/board/window-header";
import { boardPath } from "@/components/review/paths";
import {
  DownloadLink,
  EmptyState,
  formatCount,
  readQuery,
  type SearchParams,
  Section,
  withQuery,
} from "@/components/ui";
import { IncludeFilter } from "@/components/washington/include-filter";
import { NrsReport } from "@/components/washington/nrs-report";
import { can } from "@/lib/access";
import { getNrs } from "@/lib/features/reports/nrs/get-nrs";
import { openStateNrs } from "@/lib/features/reports/nrs/open-nrs";
import { quarterQuery } from "@/lib/features/reports/washington/open-quarter";
import { describeWindow } from "@/lib/features/windows/describe-window";
import { orNotFound, requireActor } from "@/lib/runtime/http/next";

export const metadata = { title: "The state's federal tables" };

interface StateNrsPageProps {
  params: Promise<{ windowId: string }>;
  searchParams: Promise<SearchParams>;
}

export default async function StateNrsPage({ params, searchParams }: StateNrsPageProps): Promise<ReactElement> {
  const actor = await requireActor("report:statewide");
  const query = readQuery(await searchParams);
  const { include } = quarterQuery.catch({ include: "accepted" }).parse(query);
  const open = await orNotFound(openStateNrs(actor, (await params).windowId, { include }));
  const path = `${boardPath(open.window.id)}/nrs`;
  const file = (figures?: "exact"): string =>
    withQuery(`/api/v1/windows/${open.window.id}/nrs.xlsx`, { include, figures });

  return (
    <>
      <ReviewWindowHeader actor={actor} window={describeWindow(open.window)} />
      <IncludeFilter path={path} include={include} />
      {open.sources.length > 0 ? (
        <Section
          title="Federal tables"
          description={`The National Reporting System's tables for ${formatCount(open.sources.length, "provider")}, for the year so far.`}
          actions={
            <>
              <DownloadLink href={file()}>Download XLSX</DownloadLink>
              {can(actor, "confidential:export") && (
                <DownloadLink href={file("exact")}>With exact figures</DownloadLink>
              )}
            </>
          }
        >
          <SuppressionNote />
          <NrsReport
            {...getNrs(actor, open)}
            shown={query.table}
            tablePath={(table) => withQuery(path, { include, table })}
            cellPath={(cell) => withQuery(`${path}/students`, { include, cell })}
          />
        </Section>
      ) : (
        <EmptyState title={`No provider has an ${include} version yet`}>
          The state’s tables are added up here as providers report.
        </EmptyState>
      )}
    </>
  );
}
