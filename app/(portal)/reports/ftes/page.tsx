import type { ReactElement } from "react";
import { type DetailPath, FtesReport } from "@/components/reports/ftes-report";
import { FtesSettings } from "@/components/reports/ftes-settings";
import { NoFigures } from "@/components/reports/no-figures";
import { FTES_REPORT_PATH } from "@/components/reports/paths";
import { ReportFilters } from "@/components/reports/report-filters";
import { ReportsHeader } from "@/components/reports/reports-header";
import { SuppressionNote } from "@/components/reports/suppression-note";
import { submissionPath } from "@/components/submissions/paths";
import { ButtonLink, readQuery, type SearchParams, Section, withQuery } from "@/components/ui";
import { getAcceptedFtes } from "@/lib/features/reports/ftes/get-accepted-ftes";
import { nameYears } from "@/lib/features/reports/ftes/load-colleges";
import { publishedRules } from "@/lib/features/rule-sets";
import { orNotFound, requireActor } from "@/lib/runtime/http/next";
import { saveSetting } from "../actions";

export const metadata = { title: "Estimated FTES" };

export default async function FtesReportPage(props: { searchParams: Promise<SearchParams> }): Promise<ReactElement> {
  const actor = await requireActor("report:read");
  const report = await orNotFound(getAcceptedFtes(actor, readQuery(await props.searchParams)));
  const { organization, term, suppressed, ftes, source } = report;
  const detailPath: DetailPath | undefined = source
    ? (page, query) =>
        submissionPath(source.submissionId, `ftes/${page}`, {
          result: source.result,
          college: organization?.code,
          ...query,
        })
    : undefined;

  return (
    <>
      <ReportsHeader actor={actor} current="ftes" />
      <ReportFilters actor={actor} report={report} path={FTES_REPORT_PATH} />
      {ftes && term ? (
        <Section
          title={`${organization?.name ?? "Statewide"}, ${term.name}`}
          description="Full-time equivalent students (FTES)."
          actions={
            detailPath && (
              <ButtonLink href={detailPath("sections")} variant="secondary">
                See the sections
              </ButtonLink>
            )
          }
        >
          {suppressed && <SuppressionNote />}
          <FtesReport
            rules={await publishedRules()}
            ftes={ftes}
            years={nameYears(term.code)}
            detailPath={detailPath}
            collegePath={(college) => withQuery(FTES_REPORT_PATH, { term: term.code, college })}
          />
          <FtesSettings actor={actor} ftes={ftes} action={saveSetting} />
        </Section>
      ) : (
        <NoFigures report={report} />
      )}
    </>
  );
}
