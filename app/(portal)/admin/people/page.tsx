import type { Metadata } from "next";
import type { ReactElement } from "react";
import { PeopleTable } from "@/components/people/people-table";
import { PERSON_STATUS_LABELS } from "@/components/people/person-status-tag";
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
import { listPeople } from "@/lib/features/people/list-people";
import { ROLE_LABELS } from "@/lib/features/people/roles";

export const metadata: Metadata = { title: "People" };

const PATH = "/admin/people";

export default async function PeoplePage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactElement> {
  const admin = await requireActor("people:manage");
  const query = readQuery(await searchParams);
  const { people, ...paging } = await orNotFound(listPeople(admin, query));

  return (
    <>
      <PageHeader
        title="People"
        description="Everyone who can sign in, or has been invited to."
        actions={<ButtonLink href={`${PATH}/new`}>Invite someone</ButtonLink>}
      />
      <FilterForm path={PATH} values={query}>
        <TextField name="q" label="Name, email or college" type="search" defaultValue={query.q} />
        <SelectField
          name="role"
          label="Role"
          options={filterOptions("Any role", ROLE_LABELS)}
          defaultValue={query.role}
        />
        <SelectField
          name="status"
          label="Status"
          options={filterOptions("Any status", PERSON_STATUS_LABELS)}
          defaultValue={query.status}
        />
      </FilterForm>
      {people.length === 0 ? (
        <EmptyState title="Nobody matches">Try fewer filters, or invite them.</EmptyState>
      ) : (
        <>
          <PeopleTable people={people} />
          <PageLinks path={PATH} query={query} paging={paging} />
        </>
      )}
    </>
  );
}
