import { Suspense, type ReactElement } from "react";
import { CollegeFilter } from "@/components/submissions/college-filter";
import { CursorPagination } from "@/components/submissions/cursor-pagination";
import { EditName } from "@/components/submissions/edit-name";
import { FindingsTable } from "@/components/submissions/findings-table";
import { recordPathOf, submissionPath } from "@/components/submissions/paths";
import { ListDownloads } from "@/components/submissions/list-downloads";
import { ValueTally } from "@/components/submissions/value-tally";
import { ResultNotices } from "@/components/submissions/result-notices";
import { SearchField } from "@/components/submissions/search-field";
import {
  Alert,
  ButtonLink,
  EmptyState,
  FilterForm,
  Loading,
  Section,
  SelectField,
  formatNumber,
  readQuery,
} from "@/components/ui";
import { canExportRevealed, canSearch, resultViewFor } from "@/lib/access/masking";
import { orNotFound } from "@/lib/runtime/http/next";
import { totalsOfEdits } from "@/lib/features/results/queries/edit-totals";
import { getSummary } from "@/lib/features/results/queries/get-summary";
import { listFilterChoices, type Choice } from "@/lib/features/results/queries/list-filter-choices";
import { listFindings, type FindingsPage } from "@/lib/features/results/queries/list-findings";
import { findEdit } from "@/lib/engine/validation/catalog";
import { loadSubmission, rulesOfShown, type SubmissionPageProps } from "../load-submission";

export const metadata = { title: "Findings" };

export default async function SubmissionFindingsPage({
  params,
  searchParams,
}: SubmissionPageProps): Promise<ReactElement> {
  const { actor, submission } = await loadSubmission((await params).id);
  const query = readQuery(await searchParams);
  const { id } = submission;
  const { result, college, file, edit, element, severity, q } = query;
  const rules = await rulesOfShown(submission, result);
  const choices = await orNotFound(listFilterChoices(actor, id, { result, college }));
  const notices = <ResultNotices submission={submission} result={result} />;
  if (!choices || submission.prunedAt) return notices;

  const filters = { college, file, edit, element, severity, q };
  const filtered = Object.values(filters).some(Boolean);
  if (choices.edits.length === 0 && !filtered) {
    return (
      <>
        {notices}
        <EmptyState title="No findings">Every record passed every edit that was run.</EmptyState>
      </>
    );
  }

  const edits = choices.edits.map((choice) => ({ ...choice, name: findEdit(rules, choice.value)?.rule }));
  const codes = choices.records.map(({ code }) => code);
  const dropsSearch = Boolean(q) && !canSearch(resultViewFor(actor, "export", { rules }), codes);
  const downloadLabel = dropsSearch ? "Download without the search" : filtered ? "Download these" : "Download all";
  const summary = edit && !file && (await getSummary(actor, id, { result, college }));
  const tally = summary ? totalsOfEdits(summary.colleges).find((total) => total.edit === edit)?.tally : undefined;
  const loading = orNotFound(listFindings(actor, id, query));
  // Only a search can take long enough to need a loading state.
  const page = q ? loading : Promise.resolve(await loading);
  const list = <FindingsList id={id} query={query} page={page} showCollege={choices.colleges.length > 1} />;
  return (
    <>
      {notices}
      <Section
        title="Findings"
        actions={
          <ListDownloads
            id={id}
            file="findings.csv"
            filters={{ ...filters, result, q: dropsSearch ? undefined : q }}
            label={downloadLabel}
            mayReveal={canExportRevealed(rules, actor, submission.window.collection)}
          />
        }
      >
        <FilterForm path={submissionPath(id, "findings")} values={filters} hidden={{ result }}>
          <SearchField defaultValue={q} placeholder="Name, last four of id, course" />
          <CollegeFilter colleges={choices.colleges} chosen={college} />
          <Filter name="severity" label="Severity" all="Any" choices={choices.severities} chosen={severity} />
          <Filter name="file" label="File" all="All files" choices={choices.files} chosen={file} />
          <Filter name="element" label="Element" all="All elements" choices={choices.elements} chosen={element} />
          <div className="basis-3/5!">
            <Filter name="edit" label="Edit" all="All edits" choices={edits} chosen={edit} />
          </div>
        </FilterForm>
        {choices.truncated && (
          <Alert tone="warning">
            This result has more findings than are stored. The counts are exact, but the list stops short.
          </Alert>
        )}
        {edit && choices.edits.some(({ value }) => value === edit) && (
          <Alert>
            <EditName rules={rules} edit={edit} />
            <ValueTally tally={tally} />
          </Alert>
        )}
        {q ? (
          <Suspense key={JSON.stringify(query)} fallback={<Loading>Searching…</Loading>}>
            {list}
          </Suspense>
        ) : (
          list
        )}
      </Section>
    </>
  );
}

interface FindingsListProps {
  id: string;
  query: Record<string, string>;
  page: Promise<FindingsPage>;
  showCollege: boolean;
}

async function FindingsList({ id, query, page, showCollege }: FindingsListProps): Promise<ReactElement> {
  const { findings, total, ...cursors } = await page;
  const path = submissionPath(id, "findings");
  if (findings.length === 0) {
    const all = submissionPath(id, "findings", { result: query.result });
    return (
      <EmptyState
        title="No finding matches"
        action={
          <ButtonLink href={all} variant="secondary">
            Show all findings
          </ButtonLink>
        }
      >
        Try fewer filters, or fewer words.
      </EmptyState>
    );
  }
  return (
    <CursorPagination path={path} query={query} cursors={cursors} shown={findings.length} total={total} noun="finding">
      <FindingsTable
        findings={findings}
        showCollege={showCollege}
        recordPath={(finding) => recordPathOf(id, finding, query.result)}
      />
    </CursorPagination>
  );
}

interface FilterProps {
  name: string;
  label: string;
  all: string;
  choices: readonly Choice[];
  chosen?: string;
}

function Filter({ name, label, all, choices, chosen }: FilterProps): ReactElement {
  const unlisted: Choice[] =
    chosen && !choices.some(({ value }) => value === chosen) ? [{ value: chosen, count: 0 }] : [];
  const options = [...choices, ...unlisted].map((choice) => ({
    value: choice.value,
    label:
      name === "edit" && choice.name
        ? `${choice.name} (${choice.value}, ${formatNumber(choice.count)})`
        : `${[choice.value, choice.name].filter(Boolean).join(" ")} (${formatNumber(choice.count)})`,
  }));
  return (
    <SelectField
      name={name}
      label={label}
      className=""
      defaultValue={chosen}
      options={[{ value: "", label: all }, ...options]}
    />
  );
}
