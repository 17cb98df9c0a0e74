import type { ReactElement } from "react";
import { Table, Td, TextLink, Th } from "@/components/ui";
import type { OrganizationView } from "@/lib/features/organizations/list-organizations";
import type { OrganizationKind } from "@/lib/platform/db/generated/enums";

export const KIND_LABELS: Record<OrganizationKind, string> = {
  college: "College",
  district: "District",
  provider: "Community provider",
};

export function OrganizationTable({
  caption,
  organizations,
}: {
  caption: string;
  organizations: readonly OrganizationView[];
}): ReactElement {
  return (
    <Table
      caption={caption}
      head={
        <>
          <Th>Name</Th>
          <Th>Code</Th>
          <Th>Kind</Th>
          <Th>District</Th>
          <Th numeric>People</Th>
        </>
      }
    >
      {organizations.map((organization) => (
        <tr key={organization.id}>
          <Th scope="row" className="min-w-48">
            <TextLink href={`/admin/organizations/${organization.id}`}>{organization.name}</TextLink>
          </Th>
          <Td nowrap>
            {organization.state} {organization.code}
          </Td>
          <Td nowrap>{KIND_LABELS[organization.kind]}</Td>
          <Td className="min-w-48">{organization.districtName}</Td>
          <Td numeric>{organization.people}</Td>
        </tr>
      ))}
    </Table>
  );
}
