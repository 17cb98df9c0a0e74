import type { ReactElement } from "react";
import { boardPath } from "@/components/review/paths";
import { ReviewWindowHeader } from "@/components/review/board/window-header";
import { SuppressionNote } from "@/components/reports/suppression-note";
import { EmptyState, readQuery, type SearchParams, Section } from "@/components/ui";
import { IncludeFilter } from "@/components/washington/include-filter";
import { ProvidersTable } from "@/components/washington/providers-table";
import { SummaryReport } from "@/components/washington/summary-report";
import { orNotFound, requireActor } from "@/lib/runtime/http/next";
import { getStateSummary } from "@/lib/features/reports/washington/get-state-summary";
import { quarterQuery } from "@/lib/features/reports/washington/open-quarter";

export const metadata = { title: "WABERS+ state summary" };

interface StateSummaryPageProps {
  params: Promise<{ windowId: string }>;
  searchParams: Promise<SearchParams>;
}

export default async function StateSummaryPage({ params, searchParams }: StateSummaryPageProps): Promise<ReactElement> {
  const actor = await requireActor("report:statewide");
  const { include } = quarterQuery.catch({ include: "accepted" }).parse(readQuery(await searchParams));
  const { window, summary, providers } = await orNotFound(getStateSummary(actor, (await params).windowId, { include }));

  return (
    <>
      <ReviewWindowHeader actor={actor} window={window} />
      <IncludeFilter path={`${boardPath(window.id)}/summary`} include={include} />
      {providers.length > 0 ? (
        <>
          <SuppressionNote />
          <SummaryReport summary={summary} level={2} />
          <Section
            title="Providers"
            description="Each provider counts once: by its approved snapshot, or else its newest accepted version."
          >
            <ProvidersTable providers={providers} />
          </Section>
        </>
      ) : (
        <EmptyState title={`No provider has an ${include} version yet`}>
          The state’s participants and level gains are added up here as providers report.
        </EmptyState>
      )}
    </>
  );
}
