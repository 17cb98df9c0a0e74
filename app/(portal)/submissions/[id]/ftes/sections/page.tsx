import type { ReactElement } from "react";
import { FtesNotes } from "@/components/reports/ftes-report";
import { NoRecords } from "@/components/reports/no-records";
import { storedRecordPath, submissionPath } from "@/components/submissions/paths";
import {
  EmptyState,
  FilterForm,
  formatNumber,
  readQuery,
  Section,
  SelectField,
  Table,
  Td,
  TextLink,
  Th,
} from "@/components/ui";
import { PageLinks } from "@/components/ui/page-links";
import { listFtesSections } from "@/lib/features/reports/ftes/list-ftes-details";
import { unlessNoRecords } from "@/lib/features/reports/part-source";
import { orNotFound } from "@/lib/runtime/http/next";
import { BREAKDOWNS, groupCodes, nameGroup, TRAITS } from "@/lib/states/california/ftes/groups";
import { formatFtes } from "@/lib/states/california/ftes/wording";
import { loadSubmission, type SubmissionPageProps } from "../../load-submission";

export const metadata = { title: "FTES by section" };

const ALL = { value: "", label: "All" };
const ONLY = [
  ALL,
  { value: "held-back", label: "With FTES held back" },
  { value: "not-worked-out", label: "With FTES not worked out" },
];

export default async function SectionsPage({ params, searchParams }: SubmissionPageProps): Promise<ReactElement> {
  const { actor, submission } = await loadSubmission((await params).id);
  const query = readQuery(await searchParams);
  const { result, college, creditStatus, method, discipline, only } = query;
  const list = await orNotFound(unlessNoRecords(listFtesSections(actor, submission.id, query)));
  if (!list) return <NoRecords isPruned={Boolean(submission.prunedAt)} />;

  const path = submissionPath(submission.id, "ftes/sections");
  const namesCollege = submission.organization.kind === "district" && submission.whole && !college;
  const head = (
    <>
      <Th>Section</Th>
      {namesCollege && <Th>College</Th>}
      <Th>Accounting method</Th>
      <Th>TOP discipline</Th>
      {["FTES", "Enrollments", "Not worked out", "FTES held back"].map((text) => (
        <Th key={text} numeric>
          {text}
        </Th>
      ))}
    </>
  );
  return (
    <Section
      title="Estimated FTES by section"
      actions={
        <TextLink href={submissionPath(submission.id, "ftes", { result, college })}>Back to the totals</TextLink>
      }
    >
      <FilterForm path={path} values={{ creditStatus, method, discipline, only }} hidden={{ result, college }}>
        {TRAITS.map((trait) => (
          <SelectField
            key={trait}
            name={trait}
            label={BREAKDOWNS[trait].title}
            defaultValue={query[trait]}
            options={[ALL, ...groupCodes(trait).map((value) => ({ value, label: nameGroup(trait, value) }))]}
          />
        ))}
        <SelectField name="only" label="Sections" defaultValue={only} options={ONLY} />
      </FilterForm>
      {list.sections.length === 0 ? (
        <EmptyState title="No section matches" />
      ) : (
        <>
          <Table caption="Sections, the largest first" head={head}>
            {list.sections.map((section) => (
              <tr key={section.ordinal}>
                <Th scope="row" nowrap>
                  <TextLink href={storedRecordPath(submission.id, { record: "XB", ordinal: section.ordinal }, result)}>
                    {section.name}
                  </TextLink>
                </Th>
                {namesCollege && <Td>{section.college}</Td>}
                <Td>{nameGroup("method", section.method)}</Td>
                <Td>{nameGroup("discipline", section.discipline)}</Td>
                <Td numeric nowrap>
                  {formatFtes(section)}
                </Td>
                <Td numeric>{formatNumber(section.enrollments!)}</Td>
                <Td numeric>{formatNumber(section.notWorkedOut!)}</Td>
                <Td numeric nowrap>
                  {formatFtes(section.heldBack)}
                </Td>
              </tr>
            ))}
          </Table>
          <PageLinks path={path} query={query} paging={list} />
        </>
      )}
      <FtesNotes />
    </Section>
  );
}
