import type { Metadata } from "next";
import type { ReactElement } from "react";
import { KIND_LABELS, OrganizationTable } from "@/components/organizations/organization-table";
import {
  ButtonLink,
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
import { orNotFound, requireActor } from "@/lib/runtime/http/next";
import { pageOfOrganizations } from "@/lib/features/organizations/list-organizations";
import { describeStates } from "@/lib/features/people/roles";

export const metadata: Metadata = { title: "Colleges and districts" };

const PATH = "/admin/organizations";

export default async function OrganizationsPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactElement> {
  const admin = await requireActor("organizations:manage");
  const query = readQuery(await searchParams);
  const { organizations, ...paging } = await orNotFound(pageOfOrganizations(admin, query));
  const states = Object.fromEntries(admin.states.map((state) => [state, describeStates([state])]));

  return (
    <>
      <PageHeader
        title="Colleges and districts"
        description="Every college, district and community provider that can report."
        actions={<ButtonLink href={`${PATH}/new`}>Add one</ButtonLink>}
      />
      <FilterForm path={PATH} values={query}>
        <TextField name="q" label="Name or code" type="search" defaultValue={query.q} />
        <SelectField
          name="kind"
          label="Kind"
          options={filterOptions("Any kind", KIND_LABELS)}
          defaultValue={query.kind}
        />
        {admin.states.length > 1 && (
          <SelectField
            name="state"
            label="State"
            options={filterOptions("Any state", states)}
            defaultValue={query.state}
          />
        )}
      </FilterForm>
      {organizations.length === 0 ? (
        <EmptyState title="Nothing matches">Try part of the name, or the three-character code.</EmptyState>
      ) : (
        <>
          <OrganizationTable caption="Colleges, districts and providers" organizations={organizations} />
          <PageLinks path={PATH} query={query} paging={paging} />
        </>
      )}
    </>
  );
}
