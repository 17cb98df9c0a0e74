import type { ReactElement } from "react";
import { Alert, formatDate, Section, Table, Td, Th } from "@/components/ui";
import { describeRights } from "@/lib/access/rights";
import type { Contact } from "@/lib/features/review/college/list-contacts";

export function ContactsSection({ contacts }: { contacts: readonly Contact[] }): ReactElement {
  return (
    <Section title="Contacts">
      {contacts.length === 0 ? (
        <Alert tone="warning" title="Nobody here has an account">
          Notices and reminders reach nobody until an admin invites someone.
        </Alert>
      ) : (
        <Table
          caption="Contacts"
          head={
            <>
              <Th>Person</Th>
              <Th>Works at</Th>
              <Th>Rights</Th>
              <Th>Last signed in</Th>
            </>
          }
        >
          {contacts.map(({ name, email, worksAt, rights, lastSignInAt }) => (
            <tr key={email}>
              <Th scope="row">
                {name}
                <a
                  href={`mailto:${encodeURIComponent(email).replace("%40", "@")}`}
                  className="block min-h-6 font-normal"
                >
                  {email}
                </a>
              </Th>
              <Td className="min-w-36">{worksAt.name}</Td>
              <Td className="min-w-36">{describeRights(rights)}</Td>
              <Td nowrap>{lastSignInAt ? formatDate(lastSignInAt) : "Never"}</Td>
            </tr>
          ))}
        </Table>
      )}
    </Section>
  );
}
