import type { Metadata } from "next";
import type { ReactElement } from "react";
import { PeopleTable } from "@/components/people/people-table";
import { PERSON_STATUS_LABELS } from "@/components/people/person-status-tag";
import { ButtonLink, ListPage, readQuery, type SearchParams } from "@/components/ui";
import { listPeople } from "@/lib/features/people/list-people";
import { orNotFound, requireActor } from "@/lib/runtime/http/next";

export const metadata: Metadata = { title: "Colleagues" };

export default async function ColleaguesPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactElement> {
  const keyholder = await requireActor("colleagues:manage");
  const query = readQuery(await searchParams);
  const { people, ...paging } = await orNotFound(listPeople(keyholder, query));

  return (
    <ListPage
      title="Colleagues"
      description={`Who can sign in for ${keyholder.organization?.name}, and what each may do.`}
      actions={<ButtonLink href="/colleagues/new">Invite a colleague</ButtonLink>}
      path="/colleagues"
      query={query}
      paging={paging}
      filters={[
        { name: "q", label: "Name or email", type: "search" },
        { name: "status", label: "Status", any: "Any status", labels: PERSON_STATUS_LABELS },
      ]}
      empty={{ title: "Nobody matches", advice: "Try fewer filters, or invite them." }}
    >
      <PeopleTable people={people} colleagues />
    </ListPage>
  );
}
