import type { ReactElement } from "react";
import { formatDate, Table, Td, TextLink, Th } from "@/components/ui";
import type { Person } from "@/lib/features/people/list-people";
import { describeStates, ROLE_LABELS } from "@/lib/features/people/roles";
import { PersonStatusTag } from "./person-status-tag";
import { describeRights, presetOf, PRESETS } from "@/lib/access/rights";

/** `colleagues` is for a keyholder, whose people all work in one place. */
export function PeopleTable({ people, colleagues }: { people: readonly Person[]; colleagues?: boolean }): ReactElement {
  return (
    <Table
      caption="People"
      head={
        <>
          <Th>Name</Th>
          <Th>{colleagues ? "Rights" : "Role"}</Th>
          {!colleagues && <Th>Works for</Th>}
          <Th>Status</Th>
          <Th nowrap>Last sign-in</Th>
        </>
      }
    >
      {people.map((person) => (
        <tr key={person.id}>
          <Th scope="row">
            <TextLink href={`${colleagues ? "/colleagues" : "/admin/people"}/${person.id}`}>{person.name}</TextLink>
            <div className="font-normal text-muted">{person.email}</div>
          </Th>
          <Td nowrap>
            {colleagues ? nameOfRights(person) : ROLE_LABELS[person.role]}
            {person.role === "staff" && (
              <div className="min-w-40 whitespace-normal text-muted">
                {colleagues ? describeRights(person.rights) : nameOfRights(person)}
              </div>
            )}
            {person.canRevealProtected && <div className="text-muted">May reveal protected values</div>}
            {person.canExportConfidential && <div className="text-muted">May download confidential values</div>}
          </Td>
          {!colleagues && <Td className="min-w-44">{person.organizationName ?? describeStates(person.states)}</Td>}
          <Td>
            <PersonStatusTag status={person.status} />
            {person.hasAuthenticator && <div className="whitespace-nowrap text-muted">Has an authenticator</div>}
          </Td>
          <Td nowrap>{person.lastSignInAt ? formatDate(person.lastSignInAt) : "Never"}</Td>
        </tr>
      ))}
    </Table>
  );
}

function nameOfRights({ rights }: Person): string {
  const preset = presetOf(rights);
  return preset ? PRESETS[preset].label : "Custom rights";
}
