import type { ReactElement } from "react";
import { ReconciliationView } from "@/components/state-reports/reconciliation";
import { Card, EmptyState, formatDateTime, readQuery, Section, TextField } from "@/components/ui";
import { OneFileForm } from "@/components/uploads/one-file-form";
import { can } from "@/lib/access";
import { getReconciliation } from "@/lib/features/state-reports/get-reconciliation";
import { loadSubmission, type SubmissionPageProps } from "../load-submission";
import { addReport } from "./actions";

export const metadata = { title: "State’s report" };

export default async function StateReportPage({ params, searchParams }: SubmissionPageProps): Promise<ReactElement> {
  const { actor, submission } = await loadSubmission((await params).id);
  const { id, whole, verdict, prunedAt, window } = submission;
  const outcome = await getReconciliation(actor, id);
  const mayAdd = can(actor, "submission:create") && whole && verdict && !prunedAt && window.state === "CA";
  return (
    <Section
      title="The state’s error report"
      description={
        outcome
          ? `Added by ${outcome.uploaderName} on ${formatDateTime(outcome.uploadedAt)}.`
          : "If you also sent these very files to the state, its errors can be shown here on their records, with names and explanations."
      }
      className="space-y-6"
    >
      {outcome && <ReconciliationView submissionId={id} outcome={outcome} pages={readQuery(await searchParams)} />}
      {mayAdd && (
        <Card level={3} title={outcome ? "Replace the report" : "Add the report"} className="max-w-2xl">
          <OneFileForm action={addReport} hidden={{ submissionId: id }} label="Upload and compare">
            <TextField
              name="file"
              type="file"
              label="The state’s CSV of errors"
              hint="It holds Social Security numbers, so it is stored encrypted and they are never shown."
            />
          </OneFileForm>
        </Card>
      )}
      {!outcome && !mayAdd && (
        <EmptyState title="There is no report to show">
          {prunedAt
            ? "This version’s files have been removed."
            : "Whoever sent the files can add it, once they have a verdict."}
        </EmptyState>
      )}
    </Section>
  );
}
