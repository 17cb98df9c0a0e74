import type { ReactElement } from "react";
import { NoRecords } from "@/components/reports/no-records";
import { apiPath, submissionPath } from "@/components/submissions/paths";
import { DownloadLink, readQuery, Section, TextLink } from "@/components/ui";
import { PageLinks } from "@/components/ui/page-links";
import { NrsStudents } from "@/components/washington/nrs-students";
import { can } from "@/lib/access";
import { listNrsStudents } from "@/lib/features/reports/nrs/list-nrs-students";
import { openProviderNrs } from "@/lib/features/reports/nrs/open-nrs";
import { unlessNoRecords } from "@/lib/features/reports/part-source";
import { orNotFound } from "@/lib/runtime/http/next";
import { loadSubmission, type SubmissionPageProps } from "../../load-submission";

export const metadata = { title: "Students" };

export default async function NrsStudentsPage({ params, searchParams }: SubmissionPageProps): Promise<ReactElement> {
  const { actor, submission } = await loadSubmission((await params).id);
  const { id, prunedAt } = submission;
  const query = readQuery(await searchParams);
  const { result, list, cell } = query;
  const open = await orNotFound(unlessNoRecords(openProviderNrs(actor, id, { result })));
  if (!open) return <NoRecords isPruned={Boolean(prunedAt)} />;

  const { title, students, ...paging } = await orNotFound(listNrsStudents(actor, open, query));
  const file = (ids?: "full"): string => apiPath(id, "nrs/students.csv", { result, list, cell, ids });
  return (
    <Section
      title={title}
      description={
        <TextLink href={submissionPath(id, "nrs", { result, table: cell?.split(" ")[0] })}>Back to the tables</TextLink>
      }
      actions={
        can(actor, "confidential:export") && (
          <>
            <DownloadLink href={file()}>Download CSV</DownloadLink>
            {can(actor, "protected:reveal") && <DownloadLink href={file("full")}>With full ids (audited)</DownloadLink>}
          </>
        )
      }
    >
      <NrsStudents open={open} students={students} />
      {students.length > 0 && <PageLinks path={submissionPath(id, "nrs/students")} query={query} paging={paging} />}
    </Section>
  );
}
