import type { ReactElement } from "react";
import { saveSetting } from "@/app/(portal)/reports/actions";
import { NoRecords } from "@/components/reports/no-records";
import { apiPath, submissionPath } from "@/components/submissions/paths";
import { DownloadLink, readQuery, Section } from "@/components/ui";
import { DirectorLists } from "@/components/washington/director-lists";
import { NrsReport } from "@/components/washington/nrs-report";
import { can } from "@/lib/access";
import { getNrs } from "@/lib/features/reports/nrs/get-nrs";
import { openProviderNrs } from "@/lib/features/reports/nrs/open-nrs";
import { unlessNoRecords } from "@/lib/features/reports/part-source";
import { orNotFound } from "@/lib/runtime/http/next";
import { loadSubmission, type SubmissionPageProps } from "../load-submission";

export const metadata = { title: "Federal tables" };

export default async function NrsPage({ params, searchParams }: SubmissionPageProps): Promise<ReactElement> {
  const { actor, submission } = await loadSubmission((await params).id);
  const { id, organization, prunedAt } = submission;
  const { result, table } = readQuery(await searchParams);
  const open = await orNotFound(unlessNoRecords(openProviderNrs(actor, id, { result })));
  if (!open) return <NoRecords isPruned={Boolean(prunedAt)} />;

  return (
    <Section
      title="Federal tables"
      description="The National Reporting System's tables, from this version's accepted rows, for the year so far."
      actions={<DownloadLink href={apiPath(id, "nrs.xlsx", { result })}>Download XLSX</DownloadLink>}
    >
      <NrsReport
        {...getNrs(actor, open)}
        shown={table}
        tablePath={(table) => submissionPath(id, "nrs", { result, table })}
        cellPath={(cell) => submissionPath(id, "nrs/students", { result, cell })}
      >
        <DirectorLists
          open={open}
          organizationId={organization.id}
          listPath={(list) => submissionPath(id, "nrs/students", { result, list })}
          action={can(actor, "report:configure") ? saveSetting : undefined}
        />
      </NrsReport>
    </Section>
  );
}
