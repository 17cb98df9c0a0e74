import type { ReactElement } from "react";
import { CatalogTable } from "@/components/dictionary/catalog-table";
import { EDIT_KINDS } from "@/components/dictionary/describe";
import { DictionaryHeader, STATE_OPTIONS } from "@/components/dictionary/dictionary-header";
import { EDITS_PATH } from "@/components/dictionary/paths";
import { searchEdits } from "@/components/dictionary/search-dictionary";
import {
  EmptyState,
  FilterForm,
  formatCount,
  formatNumber,
  Pagination,
  readQuery,
  type SearchParams,
  SelectField,
  TextField,
  withQuery,
} from "@/components/ui";
import { publishedRules } from "@/lib/features/rule-sets";

export const metadata = { title: "Edits" };

const PAGE_SIZE = 50;
const ALL = { value: "", label: "All" };
const KIND_OPTIONS = Object.entries(EDIT_KINDS).map(([value, { name }]) => ({ value, label: name }));
const SEVERITY_OPTIONS = [
  { value: "error", label: "Error" },
  { value: "warning", label: "Warning" },
];

export default async function EditsPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactElement> {
  const rules = await publishedRules();
  const { q, state, kind, severity, page: asked } = readQuery(await searchParams);
  const filters = { q, state, kind, severity };
  const edits = searchEdits(rules, q ?? "", state).filter(
    (edit) => (!kind || edit.kind === kind) && (!severity || edit.severity === severity),
  );
  const pages = Math.ceil(edits.length / PAGE_SIZE);
  const page = Math.max(1, Math.min(parseInt(asked) || 1, pages));
  const first = (page - 1) * PAGE_SIZE;
  const shown = edits.slice(first, first + PAGE_SIZE);
  const pagePath = (number: number): string | null =>
    number >= 1 && number <= pages ? withQuery(EDITS_PATH, { ...filters, page: number }) : null;

  return (
    <>
      <DictionaryHeader />
      <FilterForm path={EDITS_PATH} values={filters}>
        <TextField type="search" name="q" label="Search edits" defaultValue={q} className="grow-3! basis-56!" />
        <SelectField name="state" label="State" defaultValue={state} options={[ALL, ...STATE_OPTIONS]} />
        <SelectField name="kind" label="Kind" defaultValue={kind} options={[ALL, ...KIND_OPTIONS]} />
        <SelectField name="severity" label="Severity" defaultValue={severity} options={[ALL, ...SEVERITY_OPTIONS]} />
      </FilterForm>
      {edits.length === 0 ? (
        <EmptyState title="No edit matches">Try fewer words, or clear the filters.</EmptyState>
      ) : (
        <div className="space-y-4">
          <CatalogTable rules={rules} caption="Edits" edits={shown} />
          <Pagination
            previous={pagePath(page - 1)}
            next={pagePath(page + 1)}
            summary={`${formatNumber(first + 1)} to ${formatNumber(first + shown.length)} of ${formatCount(edits.length, "edit")}`}
          />
        </div>
      )}
    </>
  );
}
