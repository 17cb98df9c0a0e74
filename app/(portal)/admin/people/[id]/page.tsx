import type { Metadata } from "next";
import type { ReactElement } from "react";
import { TokenTable } from "@/components/people/account/token-table";
import { PersonAccess } from "@/components/people/person-access";
import { PersonFields } from "@/components/people/person-fields";
import { PersonStatusTag } from "@/components/people/person-status-tag";
import {
  ActionForm,
  Alert,
  ButtonLink,
  Card,
  formatDateTime,
  PageHeader,
  Section,
  SubmitButton,
  withQuery,
} from "@/components/ui";
import { orNotFound, requireActor } from "@/lib/runtime/http/next";
import { getPerson } from "@/lib/features/people/list-people";
import { describeStates } from "@/lib/features/people/roles";
import { listTokens } from "@/lib/features/people/tokens/list-tokens";
import { revokeTokenAction } from "@/app/(portal)/account/actions";
import { resetAuthenticatorAction, resetSignInAction, setDisabledAction, updatePersonAction } from "../actions";

export const metadata: Metadata = { title: "Person" };

export default async function PersonPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactElement> {
  const admin = await requireActor("people:manage");
  const person = await orNotFound(getPerson(admin, (await params).id));
  const tokens = person.manageable ? await listTokens(admin, person.id) : [];

  return (
    <>
      <PageHeader
        title={person.name}
        tag={<PersonStatusTag status={person.status} />}
        description={
          person.lastSignInAt ? `Last signed in ${formatDateTime(person.lastSignInAt)}.` : "Has never signed in."
        }
        breadcrumbs={[{ label: "People", href: "/admin/people" }]}
        actions={
          <ButtonLink href={withQuery("/admin/audit", { q: person.email })} variant="secondary">
            See in the audit log
          </ButtonLink>
        }
      />
      {person.manageable ? (
        <Card title="Details">
          <ActionForm action={updatePersonAction} hidden={{ personId: person.id }}>
            <PersonFields admin={admin} person={person} />
            <SubmitButton pendingLabel="Saving…">Save changes</SubmitButton>
          </ActionForm>
        </Card>
      ) : (
        <Alert>
          {person.email} works for {describeStates(person.states)}, so only an admin of both states can change this
          account.
        </Alert>
      )}
      {person.manageable && person.id !== admin.id && (
        <PersonAccess person={person} actions={{ resetSignInAction, setDisabledAction, resetAuthenticatorAction }} />
      )}
      {tokens.length > 0 && (
        <Section title="API tokens">
          <TokenTable tokens={tokens} actions={{ revokeTokenAction }} />
        </Section>
      )}
    </>
  );
}
