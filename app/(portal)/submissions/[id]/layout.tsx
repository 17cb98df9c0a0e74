import type { Metadata } from "next";
import type { ReactElement, ReactNode } from "react";
import { JobTag } from "@/components/submissions/job-tag";
import { submissionPath } from "@/components/submissions/paths";
import { PageHeader, Tabs, TextLink, formatDateTime } from "@/components/ui";
import { can } from "@/lib/access";
import { StageTags } from "@/components/review/status-tag";
import { isPending } from "@/lib/features/review/status";
import { describeTerm } from "@/lib/states";
import { collegePath } from "@/components/review/paths";
import { loadSubmission } from "./load-submission";

interface LayoutProps {
  params: Promise<{ id: string }>;
  children: ReactNode;
}

export async function generateMetadata({ params }: LayoutProps): Promise<Metadata> {
  const { organization, window, version } = (await loadSubmission((await params).id)).submission;
  const title = `${organization.name}, ${describeTerm(window.collection, window.term)}, version ${version} – Termgate`;
  return { title: { absolute: title, template: `%s – ${title}` } };
}

export default async function SubmissionLayout({ params, children }: LayoutProps): Promise<ReactElement> {
  const { actor, submission } = await loadSubmission((await params).id);
  const { id, window, version, organization, submitter, createdAt, whole, newer } = submission;
  const breadcrumbs = can(actor, "review:read")
    ? [
        { label: "Review", href: "/review" },
        { label: window.title, href: `/review/${window.id}` },
        { label: organization.name, href: collegePath(window.id, organization.code) },
      ]
    : [{ label: "Home", href: "/home" }];
  const tabs = [
    { label: "Overview", href: submissionPath(id) },
    { label: "Findings", href: submissionPath(id, "findings") },
    { label: "Records", href: submissionPath(id, "records") },
    ...(window.collection === "ca-term" ? [{ label: "FTES", href: submissionPath(id, "ftes") }] : []),
    ...(window.collection === "wa-wabers"
      ? [
          { label: "Federal tables", href: submissionPath(id, "nrs") },
          { label: "Summary", href: submissionPath(id, "summary") },
        ]
      : []),
    { label: "Year over year", href: submissionPath(id, "year-over-year") },
    ...(window.state === "CA" ? [{ label: "State’s report", href: submissionPath(id, "state-report") }] : []),
    { label: "Versions", href: submissionPath(id, "versions") },
    { label: "Compare", href: submissionPath(id, "compare") },
  ];
  return (
    <>
      <div className="space-y-4">
        <PageHeader
          breadcrumbs={breadcrumbs}
          title={`${window.title}, version ${version}`}
          tag={
            submission.certifications.length > 0 && !isPending(submission.state) ? (
              <StageTags entries={submission.certifications} named={whole && organization.kind === "district"} />
            ) : (
              <JobTag state={submission.state} verdict={submission.verdict} />
            )
          }
          description={
            <>
              {organization.name} ({organization.code}) · Sent by {submitter} on {formatDateTime(createdAt)}
              {newer && (
                <p className="font-semibold text-ink">
                  This is not the latest.{" "}
                  <TextLink href={submissionPath(newer.id)}>Go to version {newer.version}</TextLink>
                </p>
              )}
              {!whole && <p>Your district sent these files. You see only {actor.organization?.name}’s part.</p>}
            </>
          }
        />
        <Tabs label="Submission" tabs={tabs} />
      </div>
      {children}
    </>
  );
}
