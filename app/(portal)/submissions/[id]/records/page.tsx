import type { ReactElement } from "react";
import { CollegeFilter } from "@/components/submissions/college-filter";
import { CursorPagination } from "@/components/submissions/cursor-pagination";
import { describeRecordCode } from "@/components/submissions/describe-record-code";
import { EditName } from "@/components/submissions/edit-name";
import { ListDownloads } from "@/components/submissions/list-downloads";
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
  TextField,
  TextLink,
  formatNumber,
  readQuery,
} from "@/components/ui";
import { canExportRevealed, viewFor } from "@/lib/access/masking";
import { findRecordType } from "@/lib/engine/rules/lookup";
import { findEdit } from "@/lib/engine/validation/catalog";
import { orNotFound } from "@/lib/runtime/http/next";
import { canDownloadRecords } from "@/lib/features/results/downloads/download-records-csv";
import { canFilterBy } from "@/lib/features/results/queries/filterable";
import { getRecord } from "@/lib/features/results/queries/get-record";
import { listFilterChoices } from "@/lib/features/results/queries/list-filter-choices";
import { listRecords } from "@/lib/features/results/queries/list-records";
import { Refusal } from "@/lib/shared/refusal";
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
  const { result, college, status, q, refersTo, edit, missed } = query;
  const rules = await rulesOfShown(submission, result);
  const choices = await orNotFound(listFilterChoices(actor, id, { result, college }));
  const notices = <ResultNotices submission={submission} result={result} />;
  if (!choices || submission.prunedAt) return notices;

  // When the form changes the record type, it still sends the element that was chosen for the last one.
  if (query.element && findRecordType(rules, query.record)?.elements.every((one) => one.id !== query.element)) {
    delete query.element;
    delete query.value;
  }
  const { element, value } = query;
  const listed = await listRecords(actor, id, query).catch((error: unknown) => {
    if (error instanceof Refusal) return error;
    throw error;
  });
  const page = listed instanceof Refusal ? undefined : listed;
  const record = page?.record ?? query.record ?? choices.records[0]?.code;
  const [code, ordinal] = refersTo?.split(":") ?? [];
  const target = refersTo && (await orNotFound(getRecord(actor, id, { record: code, ordinal, result })));
  const path = submissionPath(id, "records");
  const types = choices.records.map(({ code, read }) => ({
    value: code,
    label: `${code} ${describeRecordCode(rules, code)} (${formatNumber(read)})`,
  }));
  const view = viewFor(actor, "page");
  const elements = (findRecordType(rules, record)?.elements ?? [])
    .filter((one) => canFilterBy(view, one))
    .map(({ id, name }) => ({ value: id, label: `${id} ${name}` }));
  const filters = { college, status, q, element, value };
  const whole: Record<string, string> = { ...filters, record, result, refersTo, edit, missed };
  const isFiltered = [...Object.values(filters), refersTo, edit].some(Boolean);
  const showAll = <TextLink href={submissionPath(id, "records", { record, result })}>Show all</TextLink>;
  const downloads = page?.records.length && (await canDownloadRecords(actor, id, whole)) && (
    <ListDownloads
      id={id}
      file="records.csv"
      filters={whole}
      label={isFiltered ? "Download these" : `Download all ${record}`}
      mayReveal={canExportRevealed(rules, actor, submission.window.collection)}
    />
  );
  return (
    <>
      {notices}
      <Section title="Records" actions={downloads || undefined}>
        {types.length > 0 && (
          <FilterForm
            path={path}
            values={{ record: query.record, ...filters }}
            hidden={{ result, refersTo, edit, missed }}
          >
            <SearchField defaultValue={q} placeholder="Name, last four of id, course" />
            <SelectField
              name="record"
              label="Record type"
              defaultValue={record}
              options={types}
              className="basis-56!"
            />
            <CollegeFilter colleges={choices.colleges} chosen={college} />
            <SelectField name="status" label="Status" defaultValue={status} options={STATUSES} />
            {elements.length > 0 && (
              <div className="grid basis-96! grid-cols-2 gap-3">
                <SelectField
                  name="element"
                  label="Element"
                  defaultValue={element}
                  options={[{ value: "", label: "Any" }, ...elements]}
                />
                <TextField
                  name="value"
                  label="Has the value"
                  defaultValue={value}
                  placeholder="Empty for a blank"
                  maxLength={200}
                  autoComplete="off"
                />
              </div>
            )}
          </FilterForm>
        )}
        {target && (
          <Alert>
            <p>
              Only records that refer to <TextLink href={storedRecordPath(id, target, result)}>{target.label}</TextLink>
              . {showAll}
            </p>
          </Alert>
        )}
        {edit && page && (
          <Alert title={`Only the records that ${missed ? "fell short of this edit" : "this edit counted"}`}>
            <EditName rules={rules} edit={edit} />
            <p className="flex flex-wrap gap-x-4">
              {findEdit(rules, edit)?.failsWhen === "under" && (
                <TextLink href={submissionPath(id, "records", { result, college, edit, missed: !missed })}>
                  {missed ? "Show those that it counted" : "Show those that fell short"}
                </TextLink>
              )}
              {showAll}
            </p>
          </Alert>
        )}
        {listed instanceof Refusal && (
          <Alert tone="warning" title="These records cannot be listed">
            <p>
              {listed.message} {showAll}
            </p>
          </Alert>
        )}
        {page?.records.length === 0 && (
          <EmptyState title={types.length > 0 ? "No record matches" : "These files hold no records"}>
            {types.length > 0 && "Try another record type, or fewer filters."}
          </EmptyState>
        )}
        {page && page.records.length > 0 && (
          <CursorPagination
            path={path}
            query={query}
            cursors={page}
            shown={page.records.length}
            total={page.total}
            noun="record"
          >
            <RecordsTable
              rules={rules}
              caption={`${describeRecordCode(rules, record)} records`}
              records={page.records}
              pathOf={(entry) => storedRecordPath(id, entry, result)}
              showCollege={choices.colleges.length > 1}
            />
          </CursorPagination>
        )}
      </Section>
    </>
  );
}
