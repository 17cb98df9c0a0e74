import type { ReactElement } from "react";
import { NoRecords } from "@/components/reports/no-records";
import { readQuery, Section } from "@/components/ui";
import { SnapshotNotice } from "@/components/washington/snapshot-notice";
import { SummaryReport } from "@/components/washington/summary-report";
import { orNotFound } from "@/lib/runtime/http/next";
import { getProviderSummary } from "@/lib/features/reports/washington/get-provider-summary";
import { loadSubmission, type SubmissionPageProps } from "../load-submission";

export const metadata = { title: "WABERS+ summary" };

export default async function SummaryPage({ params, searchParams }: SubmissionPageProps): Promise<ReactElement> {
  const { actor, submission } = await loadSubmission((await params).id);
  const { result } = readQuery(await searchParams);
  const provider = await orNotFound(getProviderSummary(actor, submission.id, { result }));

  return (
    <Section title="WABERS+ summary" description="Reportable periods in this version, with exclusions left out.">
      {provider ? (
        <>
          <SnapshotNotice isSnapshot={provider.isSnapshot} snapshot={provider.snapshot} />
          <SummaryReport summary={provider.summary} level={3} />
        </>
      ) : (
        <NoRecords isPruned={Boolean(submission.prunedAt)} />
      )}
    </Section>
  );
}
