import type { ReactElement } from "react";
import { formatDate, Table, Td, TextLink, Th } from "@/components/ui";
import type { Person } from "@/lib/features/people/list-people";
import { describeStates, ROLE_LABELS } from "@/lib/features/people/roles";
import { PersonStatusTag } from "./person-status-tag";

export function PeopleTable({ people }: { people: readonly Person[] }): ReactElement {
  return (
    <Table
      caption="People"
      head={
        <>
          <Th>Name</Th>
          <Th>Role</Th>
          <Th>Works for</Th>
          <Th>Status</Th>
          <Th nowrap>Last sign-in</Th>
        </>
      }
    >
      {people.map((person) => (
        <tr key={person.id}>
          <Th scope="row">
            <TextLink href={`/admin/people/${person.id}`}>{person.name}</TextLink>
            <div className="font-normal text-muted">{person.email}</div>
          </Th>
          <Td nowrap>
            {ROLE_LABELS[person.role]}
            {person.canRevealProtected && <div className="text-muted">May reveal protected values</div>}
            {person.canExportConfidential && <div className="text-muted">May download confidential values</div>}
          </Td>
          <Td className="min-w-44">{person.organizationName ?? describeStates(person.states)}</Td>
          <Td>
            <PersonStatusTag status={person.status} />
          </Td>
          <Td nowrap>{person.lastSignInAt ? formatDate(person.lastSignInAt) : "Never"}</Td>
        </tr>
      ))}
    </Table>
  );
}
