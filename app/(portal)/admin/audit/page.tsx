import type { Metadata } from "next";
import type { ReactElement } from "react";
import { AuditTable } from "@/components/people/audit-table";
import { DownloadLink, ListPage, readQuery, withQuery, type SearchParams } from "@/components/ui";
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
    <ListPage
      title="Audit log"
      description="Who did what, newest first. Entries cannot be changed or removed. A download keeps the filters."
      actions={["csv", "xlsx"].map((format) => (
        <DownloadLink key={format} href={withQuery("/api/v1/audit/export", { ...query, page: undefined, format })}>
          Download {format.toUpperCase()}
        </DownloadLink>
      ))}
      path={PATH}
      query={query}
      paging={paging}
      filters={[
        { name: "q", label: "Words or email", type: "search" },
        { name: "category", label: "Kind", any: "Any kind", labels: AUDIT_CATEGORIES },
        { name: "organizationId", label: "College", any: "Any college", labels: names },
        { name: "from", label: "From", type: "date" },
        { name: "to", label: "To", type: "date" },
      ]}
      empty={{ title: "No entries match", advice: "Try fewer filters, or a wider span of dates." }}
    >
      <AuditTable entries={entries} organizationNames={names} />
    </ListPage>
  );
}
