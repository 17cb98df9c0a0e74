import type { ReactElement } from "react";
import { CountedColleges } from "@/components/reports/counted-colleges";
import { NoFigures } from "@/components/reports/no-figures";
import { queryOf } from "@/components/reports/paths";
import { ReportFigures } from "@/components/reports/report-figures";
import { ReportFilters } from "@/components/reports/report-filters";
import { ReportsHeader } from "@/components/reports/reports-header";
import { SuppressionNote } from "@/components/reports/suppression-note";
import { DownloadLink, formatCount, readQuery, type SearchParams, Section, withQuery } from "@/components/ui";
import { orNotFound, requireActor } from "@/lib/runtime/http/next";
import { getAcceptedReport } from "@/lib/features/reports/accepted/get-accepted-report";

export const metadata = { title: "Reports" };

export default async function ReportsPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactElement> {
  const actor = await requireActor("report:read");
  const report = await orNotFound(getAcceptedReport(actor, readQuery(await searchParams)));
  const { organization, term, suppressed, figures } = report;
  const whose = organization?.name ?? "Statewide";
  const isSum = figures?.colleges.some(({ code }) => code !== organization?.code);

  return (
    <>
      <ReportsHeader actor={actor} current={report.collection} />
      <ReportFilters actor={actor} report={report} />
      {!figures && <NoFigures report={report} />}
      {figures && (
        <Section
          title={`${whose}, ${term?.name}`}
          description={
            isSum &&
            `The sum of ${formatCount(figures.colleges.length, "college")}. A student at two colleges counts at each.`
          }
          actions={
            <DownloadLink href={withQuery("/api/v1/reports.csv", queryOf(report))} className="print:hidden">
              Download CSV
            </DownloadLink>
          }
        >
          {suppressed && <SuppressionNote />}
          <ReportFigures figures={figures} />
        </Section>
      )}
      {figures && isSum && (
        <Section title="Colleges counted">
          <CountedColleges figures={figures} query={queryOf(report)} />
        </Section>
      )}
    </>
  );
}
