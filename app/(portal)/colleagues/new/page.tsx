import type { Metadata } from "next";
import type { ReactElement } from "react";
import { invitePersonAction } from "@/app/(portal)/admin/people/actions";
import { RightsFields } from "@/components/people/rights-fields";
import { ActionForm, Card, PageHeader, SubmitButton, TextField } from "@/components/ui";
import { requireActor } from "@/lib/runtime/http/next";

export const metadata: Metadata = { title: "Invite a colleague" };

export default async function InviteColleaguePage(): Promise<ReactElement> {
  const keyholder = await requireActor("colleagues:manage");
  return (
    <>
      <PageHeader
        title="Invite a colleague"
        description="They get a one-time link with which to choose a password. You can give only rights that you hold."
        breadcrumbs={[{ label: "Colleagues", href: "/colleagues" }]}
      />
      <Card>
        <ActionForm action={invitePersonAction} resetOnSuccess>
          <TextField name="name" label="Name" autoComplete="off" />
          <TextField name="email" label="Email" type="email" autoComplete="off" />
          <RightsFields manager={keyholder} />
          <SubmitButton pendingLabel="Inviting…">Invite</SubmitButton>
        </ActionForm>
      </Card>
    </>
  );
}
