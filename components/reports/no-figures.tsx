import type { ReactElement } from "react";
import { AutoRefresh } from "@/components/jobs/auto-refresh";
import { Card, EmptyState, ProgressBar } from "@/components/ui";
import type { Report } from "@/lib/features/reports/accepted/report-schema";

/** What stands in a report's place while it has no figures. */
export function NoFigures({ report }: { report: Pick<Report, "organization" | "term" | "counting"> }): ReactElement {
  const { organization, term, counting } = report;
  return counting ? (
    <Card
      title="Counting accepted records"
      description="This is done once for each version. The report appears here by itself."
    >
      <ProgressBar label="Counted" fraction={counting.done / counting.total} />
      <AutoRefresh seconds={4} />
    </Card>
  ) : (
    <EmptyState
      title={`No accepted data${organization ? ` from ${organization.name}` : ""}${term ? ` for ${term.name}` : " yet"}`}
    >
      A report appears here as soon as a submission is accepted.
    </EmptyState>
  );
}
