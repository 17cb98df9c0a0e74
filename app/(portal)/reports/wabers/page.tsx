import type { ReactElement } from "react";
import { boardPath } from "@/components/review/paths";
import { ReportsHeader } from "@/components/reports/reports-header";
import { submissionPath } from "@/components/submissions/paths";
import { Card, EmptyState, formatCount, TextLink } from "@/components/ui";
import { orNotFound, requireActor } from "@/lib/runtime/http/next";
import { listSummaries } from "@/lib/features/reports/washington/list-summaries";

export const metadata = { title: "WABERS+ reports" };

export default async function WabersReportsPage(): Promise<ReactElement> {
  const actor = await requireActor("report:read");
  const summaries = await orNotFound(listSummaries(actor));
  return (
    <>
      <ReportsHeader actor={actor} current="wa-wabers" />
      {summaries.length > 0 ? (
        <Card
          title="Quarters"
          description="The National Reporting System's tables, and a summary of periods and level gains, for the year so far."
        >
          <ul className="space-y-2">
            {summaries.map(({ windowId, quarter, providers, own }) => {
              const pathOf = (page: string): string =>
                own ? submissionPath(own.submissionId, page, { result: own.result }) : `${boardPath(windowId)}/${page}`;
              return (
                <li key={windowId}>
                  <TextLink href={pathOf("nrs")}>{quarter} federal tables</TextLink> ·{" "}
                  <TextLink href={pathOf("summary")}>{quarter} summary</TextLink>
                  {!own && <span className="text-muted"> · {formatCount(providers, "provider")}</span>}
                </li>
              );
            })}
          </ul>
        </Card>
      ) : (
        <EmptyState title="No accepted WABERS+ data yet">
          A summary appears here as soon as a submission is accepted.
        </EmptyState>
      )}
    </>
  );
}
