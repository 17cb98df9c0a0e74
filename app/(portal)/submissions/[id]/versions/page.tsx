import type { ReactElement } from "react";
import { JobTag } from "@/components/submissions/job-tag";
import { apiPath, submissionPath } from "@/components/submissions/paths";
import {
  ButtonLink,
  Disclosure,
  Section,
  Table,
  Tag,
  Td,
  TextLink,
  Th,
  formatBytes,
  formatCount,
  formatDateTime,
} from "@/components/ui";
import { listVersions, nameVersion, type VersionEntry } from "@/lib/features/submissions/list-versions";
import { StageTags } from "@/components/review/status-tag";
import { loadSubmission, type SubmissionPageProps } from "../load-submission";

export const metadata = { title: "Versions" };

export default async function VersionsPage({ params }: SubmissionPageProps): Promise<ReactElement> {
  const { actor, submission } = await loadSubmission((await params).id);
  const versions = await listVersions(actor, submission.id);
  const comparable = versions.filter(({ verdict, pruned }) => verdict && !pruned);
  return (
    <Section
      title="Versions"
      description="Every upload makes a version, and a version never changes. Downloads of its files are audited."
    >
      <ol className="space-y-4">
        {versions.map((version) => {
          const before = comparable.includes(version) && comparable[comparable.indexOf(version) + 1];
          const name = nameVersion(version, versions);
          return (
            <li key={version.id} className="space-y-3 rounded-lg border border-line bg-surface p-4 sm:px-6">
              <div className="flex flex-wrap items-start justify-between gap-3">
                <div className="space-y-1">
                  <div className="flex flex-wrap items-center gap-2">
                    <h3 className="text-lg font-semibold">
                      <TextLink href={submissionPath(version.id)}>{name}</TextLink>
                    </h3>
                    <JobTag state={version.state} verdict={version.verdict} />
                    <StageTags
                      entries={version.certifications}
                      named={submission.whole && submission.organization.kind === "district"}
                    />
                    {version.id === submission.id && <Tag icon={null}>This version</Tag>}
                  </div>
                  <p className="text-sm text-muted">
                    Sent by {version.submitter} on {formatDateTime(version.createdAt)}
                  </p>
                  {version.counts && <p className="text-sm">{describeCounts(version.counts)}</p>}
                </div>
                {before && (
                  <ButtonLink
                    variant="secondary"
                    small
                    href={submissionPath(version.id, "compare", { with: before.id })}
                  >
                    <span>
                      Compare<span className="sr-only"> {name}</span> with the one before
                    </span>
                  </ButtonLink>
                )}
              </div>
              {version.originals.length > 0 && (
                <Disclosure summary={formatCount(version.originals.length, "file")} open={version.id === submission.id}>
                  <Originals name={name} version={version} />
                </Disclosure>
              )}
            </li>
          );
        })}
      </ol>
    </Section>
  );
}

function describeCounts({
  recordsRead,
  recordsRejected,
  errors,
  warnings,
}: NonNullable<VersionEntry["counts"]>): string {
  const rejected = formatCount(recordsRejected, "rejected", "rejected");
  return [
    formatCount(recordsRead, "record"),
    rejected,
    formatCount(errors, "error"),
    formatCount(warnings, "warning"),
  ].join(" · ");
}

function Originals({ name, version }: { name: string; version: VersionEntry }): ReactElement {
  return (
    <Table
      caption={`Files of ${name}`}
      head={
        <>
          <Th>File, as it was sent</Th>
          <Th numeric>Size</Th>
          <Th>Sent in</Th>
          <Th>SHA-256</Th>
        </>
      }
    >
      {version.originals.map((original) => (
        <tr key={original.id}>
          <Th scope="row" className="min-w-36 wrap-anywhere">
            {original.downloadable ? (
              <a href={apiPath(version.id, `originals/${original.id}`)}>{original.name}</a>
            ) : (
              original.name
            )}
          </Th>
          <Td numeric nowrap>
            {formatBytes(original.size)}
          </Td>
          <Td nowrap>Version {original.since}</Td>
          <Td className="font-mono text-xs leading-5 text-muted">{original.sha256}</Td>
        </tr>
      ))}
    </Table>
  );
}
