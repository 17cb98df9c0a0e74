import type { ReactElement } from "react";
import { saveSetting } from "@/app/(portal)/reports/actions";
import { type DetailPath, FtesReport } from "@/components/reports/ftes-report";
import { FtesSettings } from "@/components/reports/ftes-settings";
import { NoRecords } from "@/components/reports/no-records";
import { submissionPath } from "@/components/submissions/paths";
import { ButtonLink, readQuery, Section } from "@/components/ui";
import { getSubmissionFtes } from "@/lib/features/reports/ftes/get-submission-ftes";
import { nameYears } from "@/lib/features/reports/ftes/load-colleges";
import { unlessNoRecords } from "@/lib/features/reports/part-source";
import { orNotFound } from "@/lib/runtime/http/next";
import { loadSubmission, rulesOfShown, type SubmissionPageProps } from "../load-submission";

export const metadata = { title: "Estimated FTES" };

export default async function FtesPage({ params, searchParams }: SubmissionPageProps): Promise<ReactElement> {
  const { actor, submission } = await loadSubmission((await params).id);
  const { id, window, prunedAt } = submission;
  const { result, college } = readQuery(await searchParams);
  const ftes = await orNotFound(unlessNoRecords(getSubmissionFtes(actor, id, { result, college })));
  if (!ftes?.colleges.length) return <NoRecords isPruned={Boolean(prunedAt)} />;

  const detailPath: DetailPath = (page, query) => submissionPath(id, `ftes/${page}`, { result, college, ...query });
  return (
    <Section
      title={college ? `Estimated FTES of ${ftes.colleges[0].name}` : "Estimated FTES"}
      description="The full-time equivalent students that this version's accepted enrollments earn."
      actions={
        <ButtonLink href={detailPath("sections")} variant="secondary">
          See the sections
        </ButtonLink>
      }
    >
      <FtesReport
        rules={await rulesOfShown(submission, result)}
        ftes={ftes}
        years={nameYears(window.term)}
        detailPath={detailPath}
        collegePath={(code) => submissionPath(id, "ftes", { result, college: code })}
      />
      <FtesSettings actor={actor} ftes={ftes} action={saveSetting} />
    </Section>
  );
}
