import type { ReactElement } from "react";
import { CollegeFilter } from "@/components/submissions/college-filter";
import { CursorPagination } from "@/components/submissions/cursor-pagination";
import { describeRecordCode } from "@/components/submissions/describe-record-code";
import { storedRecordPath, submissionPath } from "@/components/submissions/paths";
import { RecordsTable } from "@/components/submissions/records-table";
import { ResultNotices } from "@/components/submissions/result-notices";
import { SearchField } from "@/components/submissions/search-field";
import {
  Alert,
  EmptyState,
  FilterForm,
  Section,
  SelectField,
  TextLink,
  formatNumber,
  readQuery,
} from "@/components/ui";
import { orNotFound } from "@/lib/runtime/http/next";
import { getRecord } from "@/lib/features/results/queries/get-record";
import { listFilterChoices } from "@/lib/features/results/queries/list-filter-choices";
import { listRecords } from "@/lib/features/results/queries/list-records";
import { loadSubmission, rulesOfShown, type SubmissionPageProps } from "../load-submission";

export const metadata = { title: "Records" };

const STATUSES = [
  { value: "", label: "Any" },
  { value: "accepted", label: "Accepted" },
  { value: "rejected", label: "Rejected" },
];

export default async function SubmissionRecordsPage({
  params,
  searchParams,
}: SubmissionPageProps): Promise<ReactElement> {
  const { actor, submission } = await loadSubmission((await params).id);
  const query = readQuery(await searchParams);
  const { id } = submission;
  const { result, college, status, q, refersTo } = query;
  const rules = await rulesOfShown(submission, result);
  const choices = await orNotFound(listFilterChoices(actor, id, { result, college }));
  const notices = <ResultNotices submission={submission} result={result} />;
  if (!choices || submission.prunedAt) return notices;

  const { record, records, total, ...cursors } = await orNotFound(listRecords(actor, id, query));
  const [code, ordinal] = refersTo?.split(":") ?? [];
  const target = refersTo && (await orNotFound(getRecord(actor, id, { record: code, ordinal, result })));
  const path = submissionPath(id, "records");
  const types = choices.records.map(({ code, read }) => ({
    value: code,
    label: `${code} ${describeRecordCode(rules, code)} (${formatNumber(read)})`,
  }));
  return (
    <>
      {notices}
      <Section title="Records">
        {types.length > 0 && (
          <FilterForm path={path} values={{ record: query.record, college, status, q }} hidden={{ result, refersTo }}>
            <SearchField defaultValue={q} placeholder="Name, last four of id, course" />
            <SelectField
              name="record"
              label="Record type"
              defaultValue={record ?? undefined}
              options={types}
              className="basis-56!"
            />
            <CollegeFilter colleges={choices.colleges} chosen={college} />
            <SelectField name="status" label="Status" defaultValue={status} options={STATUSES} />
          </FilterForm>
        )}
        {target && (
          <Alert>
            <p>
              Only records that refer to <TextLink href={storedRecordPath(id, target, result)}>{target.label}</TextLink>
              . <TextLink href={submissionPath(id, "records", { record, result })}>Show all</TextLink>
            </p>
          </Alert>
        )}
        {records.length === 0 ? (
          <EmptyState title={types.length > 0 ? "No record matches" : "These files hold no records"}>
            {types.length > 0 && "Try another record type, or fewer filters."}
          </EmptyState>
        ) : (
          <CursorPagination
            path={path}
            query={query}
            cursors={cursors}
            shown={records.length}
            total={total}
            noun="record"
          >
            <RecordsTable
              rules={rules}
              caption={`${describeRecordCode(rules, records[0].record)} records`}
              records={records}
              pathOf={(entry) => storedRecordPath(id, entry, result)}
              showCollege={choices.colleges.length > 1}
            />
          </CursorPagination>
        )}
      </Section>
    </>
  );
}
