import type { Metadata } from "next";
import type { ReactElement } from "react";
import { AuditTable } from "@/components/people/audit-table";
import {
  EmptyState,
  FilterForm,
  PageHeader,
  readQuery,
  SelectField,
  TextField,
  type SearchParams,
} from "@/components/ui";
import { filterOptions } from "@/components/ui/filter-options";
import { PageLinks } from "@/components/ui/page-links";
import { AUDIT_CATEGORIES } from "@/lib/access/audit";
import { orNotFound, requireActor } from "@/lib/runtime/http/next";
import { listOrganizations } from "@/lib/features/organizations/list-organizations";
import { searchAudit } from "@/lib/access/search-audit";

export const metadata: Metadata = { title: "Audit log" };

const PATH = "/admin/audit";

export default async function AuditPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactElement> {
  const admin = await requireActor("audit:read");
  const query = readQuery(await searchParams);
  const [{ entries, ...paging }, organizations] = await Promise.all([
    orNotFound(searchAudit(admin, query)),
    listOrganizations(admin),
  ]);
  const names = Object.fromEntries(organizations.map(({ id, name }) => [id, name]));

  return (
    <>
      <PageHeader title="Audit log" description="Who did what, newest first. Entries cannot be changed or removed." />
      <FilterForm path={PATH} values={query}>
        <TextField name="q" label="Words or email" type="search" defaultValue={query.q} />
        <SelectField
          name="category"
          label="Kind"
          options={filterOptions("Any kind", AUDIT_CATEGORIES)}
          defaultValue={query.category}
        />
        <SelectField
          name="organizationId"
          label="College"
          options={filterOptions("Any college", names)}
          defaultValue={query.organizationId}
        />
        <TextField name="from" label="From" type="date" max="9999-12-31" defaultValue={query.from} />
        <TextField name="to" label="To" type="date" max="9999-12-31" defaultValue={query.to} />
      </FilterForm>
      {entries.length === 0 ? (
        <EmptyState title="No entries match">Try fewer filters, or a wider span of dates.</EmptyState>
      ) : (
        <>
          <AuditTable entries={entries} organizationNames={names} />
          <PageLinks path={PATH} query={query} paging={paging} />
        </>
      )}
    </>
  );
}
