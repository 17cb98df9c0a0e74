import type { Metadata } from "next";
import type { ReactElement } from "react";
import { resetSignInAction, setDisabledAction, updatePersonAction } from "@/app/(portal)/admin/people/actions";
import { PersonStatusTag } from "@/components/people/person-status-tag";
import { RightsFields } from "@/components/people/rights-fields";
import { ActionForm, Alert, Card, PageHeader, SubmitButton } from "@/components/ui";
import { getPerson } from "@/lib/features/people/list-people";
import { orNotFound, requireActor } from "@/lib/runtime/http/next";

export const metadata: Metadata = { title: "Colleague" };

export default async function ColleaguePage({ params }: { params: Promise<{ id: string }> }): Promise<ReactElement> {
  const keyholder = await requireActor("colleagues:manage");
  const person = await orNotFound(getPerson(keyholder, (await params).id));
  const { id: personId, name, email, status } = person;
  const removed = status === "disabled";

  return (
    <>
      <PageHeader
        title={name}
        tag={<PersonStatusTag status={status} />}
        description={email}
        breadcrumbs={[{ label: "Colleagues", href: "/colleagues" }]}
      />
      <div role="status" className="empty:hidden">
        {removed && <Alert>They can no longer sign in. Only your state’s admin can enable the account again.</Alert>}
      </div>
      {!person.manageable && <Alert>Another keyholder, or your state’s admin, can change your own rights.</Alert>}
      {person.manageable && !removed && (
        <>
          <Card>
            <ActionForm action={updatePersonAction} hidden={{ personId, name, email }}>
              <RightsFields manager={keyholder} rights={person.rights} />
              <SubmitButton pendingLabel="Saving…">Save changes</SubmitButton>
            </ActionForm>
          </Card>
          {person.linkable && (
            <Card
              title="Invitation"
              description="They have not chosen a password yet. A new link replaces the last one."
            >
              <ActionForm action={resetSignInAction} hidden={{ personId }}>
                <SubmitButton variant="secondary">Make a new link</SubmitButton>
              </ActionForm>
            </Card>
          )}
          <Card
            title="Remove"
            description="This signs them out at once and revokes their API tokens. Their past work is kept. Only your state’s admin can undo it."
          >
            <ActionForm action={setDisabledAction} hidden={{ personId, disabled: "true" }} confirm={`Remove ${name}?`}>
              <SubmitButton variant="danger">Remove colleague</SubmitButton>
            </ActionForm>
          </Card>
        </>
      )}
    </>
  );
}
