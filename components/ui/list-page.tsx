import type { ComponentProps, ReactElement, ReactNode } from "react";
import type { Paging } from "@/lib/shared/paging";
import { EmptyState } from "./empty-state";
import { SelectField, TextField } from "./fields";
import { FilterForm } from "./filter-form";
import { PageHeader } from "./page-header";
import { PageLinks } from "./page-links";

/** A search box or a date, or a choice among labels that starts with the one that filters nothing. */
export type ListFilter = { name: string; label: string } & (
  { type: "search" | "date" } | { any: string; labels: Readonly<Record<string, string>> }
);

interface ListPageProps extends ComponentProps<typeof PageHeader> {
  path: string;
  query: Record<string, string>;
  filters: readonly ListFilter[];
  paging: Paging;
  empty: { title: string; advice: string };
  /** The table of this page's rows. */
  children: ReactNode;
}

/** A filtered list with numbered pages. */
export function ListPage({ path, query, filters, paging, empty, children, ...header }: ListPageProps): ReactElement {
  return (
    <>
      <PageHeader {...header} />
      <FilterForm path={path} values={query}>
        {filters.map((filter) => (
          <FilterField key={filter.name} filter={filter} value={query[filter.name]} />
        ))}
      </FilterForm>
      {(paging.page - 1) * paging.pageSize >= paging.total ? (
        <EmptyState title={empty.title}>{empty.advice}</EmptyState>
      ) : (
        <>
          {children}
          <PageLinks path={path} query={query} paging={paging} />
        </>
      )}
    </>
  );
}

function FilterField({ filter, value }: { filter: ListFilter; value?: string }): ReactElement {
  if ("type" in filter) {
    return <TextField {...filter} max={filter.type === "date" ? "9999-12-31" : undefined} defaultValue={value} />;
  }
  const { name, label, any, labels } = filter;
  const choices = Object.entries(labels).map(([value, label]) => ({ value, label }));
  return (
    <SelectField name={name} label={label} options={[{ value: "", label: any }, ...choices]} defaultValue={value} />
  );
}
