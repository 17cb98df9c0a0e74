import type { ReactElement } from "react";
import { AutoRefresh } from "@/components/jobs/auto-refresh";
import { FailedJobs } from "@/components/jobs/failed-jobs";
import { QueueTable } from "@/components/jobs/queue-table";
import { RetentionForm } from "@/components/jobs/retention-form";
import { RunningValidations } from "@/components/jobs/running-validations";
import { Alert, formatBytes, PageHeader, Section, Stat, Stats } from "@/components/ui";
import { requireActor } from "@/lib/runtime/http/next";
import { getJobHealth } from "@/lib/runtime/worker/get-job-health";
import { listRetention } from "@/lib/features/submissions/retention/list-retention";
import { listUnfinishedResults } from "@/lib/features/submissions/validating/list-unfinished-results";
import { dismissFailedJob, retryFailedJob, retryValidation, saveRetention } from "./actions";

export const metadata = { title: "Jobs and storage" };

export default async function JobsPage(): Promise<ReactElement> {
  const actor = await requireActor("jobs:manage");
  const [{ workers, queues, failedJobs, databaseBytes }, underWay, failed, retention] = await Promise.all([
    getJobHealth(actor),
    listUnfinishedResults(actor, ["queued", "running"]),
    listUnfinishedResults(actor, ["failed"]),
    listRetention(actor),
  ]);
  const failures = failed.length + failedJobs.length;
  return (
    <>
      <PageHeader title="Jobs and storage" description="The work that runs in the background, and what is kept." />
      {underWay.length > 0 && <AutoRefresh seconds={2} />}
      {workers === 0 && (
        <Alert tone="danger" title="No worker is running">
          Uploads are kept, but get no verdict until one starts. Run <code>termgate worker</code> on the server.
        </Alert>
      )}
      <Stats>
        <Stat label="Workers" value={workers} tone={workers === 0 ? "danger" : undefined} />
        <Stat label="Jobs waiting" value={queues.reduce((sum, { waiting }) => sum + waiting, 0)} />
        <Stat label="Jobs running" value={queues.reduce((sum, { running }) => sum + running, 0)} />
        <Stat label="Failed, need a retry" value={failures} tone={failures > 0 ? "danger" : undefined} />
        <Stat label="Database" value={formatBytes(databaseBytes)} />
      </Stats>
      {failures > 0 && (
        <Section
          title="Failed"
          description="These failed on every attempt, or a mail server refused them for good. No sender is at fault."
        >
          <FailedJobs
            validations={failed}
            jobs={failedJobs}
            retryValidation={retryValidation}
            retryJob={retryFailedJob}
            dismissJob={dismissFailedJob}
          />
        </Section>
      )}
      {underWay.length > 0 && (
        <Section title="Validations under way">
          <RunningValidations validations={underWay} />
        </Section>
      )}
      <Section
        title="Queues"
        description="Each worker runs one job from every queue at a time. Totals are for the last 12 hours."
      >
        <QueueTable queues={queues} />
      </Section>
      <Section
        title="Old versions"
        description="A version that a newer one has replaced can give up its records, findings and files. Its verdict, totals and comments stay. A version that was certified, or that reports and later terms read, is always kept whole."
      >
        <div className="grid gap-4 md:grid-cols-2">
          {retention.map((state) => (
            <RetentionForm key={state.state} retention={state} save={saveRetention} />
          ))}
        </div>
      </Section>
    </>
  );
}
