import type { Metadata } from "next";
import type { ReactElement } from "react";
import { PersonFields } from "@/components/people/person-fields";
import { ActionForm, Card, PageHeader, readQuery, SubmitButton, type SearchParams } from "@/components/ui";
import { requireActor } from "@/lib/runtime/http/next";
import { invitePersonAction } from "../actions";

export const metadata: Metadata = { title: "Invite someone" };

export default async function InvitePersonPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactElement> {
  const admin = await requireActor("people:manage");
  const { organizationId } = readQuery(await searchParams);

  return (
    <>
      <PageHeader
        title="Invite someone"
        description="They get a one-time link with which to choose a password."
        breadcrumbs={[{ label: "People", href: "/admin/people" }]}
      />
      <Card>
        <ActionForm action={invitePersonAction} resetOnSuccess>
          <PersonFields admin={admin} person={{ organizationId }} />
          <SubmitButton pendingLabel="Inviting…">Invite</SubmitButton>
        </ActionForm>
      </Card>
    </>
  );
}
