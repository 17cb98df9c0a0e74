import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { SwingList } from "@/components/review/swing-list";
import { YearCharts } from "@/components/reports/year-charts";
import { submissionPath } from "@/components/submissions/paths";
import { Alert, EmptyState, formatCount, readQuery, Section, Tabs } from "@/components/ui";
import { orNotFound } from "@/lib/runtime/http/next";
import { getYearOverYear } from "@/lib/features/review/year-over-year/get-year-over-year";
import { listSwings } from "@/lib/features/review/year-over-year/list-swings";
import { loadSubmission, type SubmissionPageProps } from "../load-submission";

export const metadata = { title: "Year over year" };

export default async function YearOverYearPage({ params, searchParams }: SubmissionPageProps): Promise<ReactElement> {
  const { actor, submission } = await loadSubmission((await params).id);
  const { result, college } = readQuery(await searchParams);
  const years = await orNotFound(getYearOverYear(actor, submission.id, { result }));
  const { term, earlierTerm, colleges } = years;
  if (colleges.length === 0) {
    return (
      <EmptyState title="There is nothing to compare">
        {submission.prunedAt
          ? "This version’s records are no longer kept."
          : `Once this version’s records have been checked, they are compared here with ${earlierTerm.name}.`}
      </EmptyState>
    );
  }

  const shown = college
    ? colleges.find(({ code }) => code === college)
    : (colleges.find(({ comparison }) => comparison?.swings.length) ??
      colleges.find(({ comparison }) => comparison) ??
      colleges[0]);
  if (!shown) notFound();
  const { swings } = await listSwings(actor, submission.id, { result });
  const tabs = colleges.map(({ code, name }) => ({
    label: name,
    href: submissionPath(submission.id, "year-over-year", { result, college: code }),
    current: code === shown.code,
  }));
  return (
    <Section
      title={`${term.name} beside ${earlierTerm.name}`}
      description="Data can pass every edit and still be wrong. Every record in this version, rejected or not, is compared with the version accepted a year earlier. Nothing here changes the verdict."
    >
      {swings.length > 0 && (
        <Alert tone="warning" title={`${formatCount(swings.length, "large swing")} to check`}>
          <SwingList swings={swings} named={colleges.length > 1} />
          <p>If no real change explains a swing, look for a filter or a code table that changed in the export.</p>
        </Alert>
      )}
      {swings.length === 0 && shown.comparison && <Alert tone="success" title="No large swings" />}
      {tabs.length > 1 && <Tabs label="Colleges" tabs={tabs} />}
      {shown.comparison ? (
        <YearCharts comparison={shown.comparison} years={[earlierTerm.name, term.name]} />
      ) : (
        <EmptyState title={`${shown.name} has no accepted data for ${earlierTerm.name}`}>
          A comparison appears here once a submission for that term is accepted.
        </EmptyState>
      )}
    </Section>
  );
}
