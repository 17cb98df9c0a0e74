import type { Metadata } from "next";
import type { ReactElement } from "react";
import { KIND_LABELS, OrganizationTable } from "@/components/organizations/organization-table";
import { ButtonLink, ListPage, readQuery, type SearchParams } from "@/components/ui";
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
    <ListPage
      title="Colleges and districts"
      description="Every college, district and community provider that can report."
      actions={<ButtonLink href={`${PATH}/new`}>Add one</ButtonLink>}
      path={PATH}
      query={query}
      paging={paging}
      filters={[
        { name: "q", label: "Name or code", type: "search" },
        { name: "kind", label: "Kind", any: "Any kind", labels: KIND_LABELS },
        ...(admin.states.length > 1 ? [{ name: "state", label: "State", any: "Any state", labels: states }] : []),
      ]}
      empty={{ title: "Nothing matches", advice: "Try part of the name, or the three-character code." }}
    >
      <OrganizationTable caption="Colleges, districts and providers" organizations={organizations} />
    </ListPage>
  );
}
