import type { ReactElement } from "react";
import { FtesNotes } from "@/components/reports/ftes-report";
import { NoRecords } from "@/components/reports/no-records";
import { storedRecordPath, submissionPath } from "@/components/submissions/paths";
import { EmptyState, formatNumber, readQuery, Section, Table, Td, TextLink, Th } from "@/components/ui";
import { PageLinks } from "@/components/ui/page-links";
import { listFtesClaims } from "@/lib/features/reports/ftes/list-ftes-details";
import { unlessNoRecords } from "@/lib/features/reports/part-source";
import { orNotFound } from "@/lib/runtime/http/next";
import { CLAIM_CHECKS } from "@/lib/states/california/ftes/groups";
import { formatFtes } from "@/lib/states/california/ftes/wording";
import { loadSubmission, type SubmissionPageProps } from "../../load-submission";

export const metadata = { title: "Claims to check" };

const HEAD = (
  <>
    <Th>Enrollment</Th>
    <Th>Section</Th>
    <Th>What was found</Th>
    <Th numeric>FTES at stake</Th>
  </>
);

export default async function ClaimsPage({ params, searchParams }: SubmissionPageProps): Promise<ReactElement> {
  const { actor, submission } = await loadSubmission((await params).id);
  const query = readQuery(await searchParams);
  const { result, college } = query;
  const list = await orNotFound(unlessNoRecords(listFtesClaims(actor, submission.id, query)));
  if (!list) return <NoRecords isPruned={Boolean(submission.prunedAt)} />;

  return (
    <Section
      title="Claims to check"
      description="These enrollments pass every edit. Each may have a good reason."
      actions={
        <TextLink href={submissionPath(submission.id, "ftes", { result, college })}>Back to the totals</TextLink>
      }
    >
      {list.enrollments.length === 0 ? (
        <EmptyState title="No enrollment looks wrongly claimed" />
      ) : (
        <>
          <Table caption="Enrollments to check" head={HEAD}>
            {list.enrollments.map(({ ordinal, line, section, check, ftes }) => (
              <tr key={ordinal}>
                <Th scope="row" nowrap>
                  <TextLink href={storedRecordPath(submission.id, { record: "SX", ordinal }, result)}>
                    SX line {formatNumber(line)}
                  </TextLink>
                </Th>
                <Td nowrap>{section}</Td>
                <Td wide>
                  {CLAIM_CHECKS[check].name}. It looks {CLAIM_CHECKS[check].looks}.
                </Td>
                <Td numeric nowrap>
                  {formatFtes({ ftes })}
                </Td>
              </tr>
            ))}
          </Table>
          <PageLinks path={submissionPath(submission.id, "ftes/claims")} query={query} paging={list} />
        </>
      )}
      <FtesNotes />
    </Section>
  );
}
