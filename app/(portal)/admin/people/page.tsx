import type { Metadata } from "next";
import type { ReactElement } from "react";
import { PeopleTable } from "@/components/people/people-table";
import { PERSON_STATUS_LABELS } from "@/components/people/person-status-tag";
import { ButtonLink, ListPage, readQuery, type SearchParams } from "@/components/ui";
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
    <ListPage
      title="People"
      description="Everyone who can sign in, or has been invited to."
      actions={<ButtonLink href={`${PATH}/new`}>Invite someone</ButtonLink>}
      path={PATH}
      query={query}
      paging={paging}
      filters={[
        { name: "q", label: "Name, email or college", type: "search" },
        { name: "role", label: "Role", any: "Any role", labels: ROLE_LABELS },
        { name: "status", label: "Status", any: "Any status", labels: PERSON_STATUS_LABELS },
      ]}
      empty={{ title: "Nobody matches", advice: "Try fewer filters, or invite them." }}
    >
      <PeopleTable people={people} />
    </ListPage>
  );
}
