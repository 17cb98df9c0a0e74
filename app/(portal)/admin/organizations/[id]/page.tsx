import type { Metadata } from "next";
import type { ReactElement } from "react";
import { DistrictField } from "@/components/organizations/district-field";
import { KIND_LABELS, OrganizationTable } from "@/components/organizations/organization-table";
import { PeopleTable } from "@/components/people/people-table";
import {
  ActionForm,
  ButtonLink,
  Card,
  EmptyState,
  PageHeader,
  Section,
  SubmitButton,
  TextField,
  withQuery,
} from "@/components/ui";
import { openOrganization } from "@/lib/access";
import { orNotFound, requireActor } from "@/lib/runtime/http/next";
import { listOrganizations } from "@/lib/features/organizations/list-organizations";
import { listPeople } from "@/lib/features/people/list-people";
import { describeStates } from "@/lib/features/people/roles";
import { updateOrganizationAction } from "../actions";

export const metadata: Metadata = { title: "College, district or provider" };

export default async function OrganizationPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactElement> {
  const admin = await requireActor("organizations:manage");
  const { id, name, code, kind, state, districtId } = await orNotFound(openOrganization(admin, (await params).id));
  const [{ people }, colleges] = await Promise.all([
    listPeople(admin, { organizationId: id, pageSize: 1000 }),
    listOrganizations(admin, { districtId: id }),
  ]);

  return (
    <>
      <PageHeader
        title={name}
        description={`${KIND_LABELS[kind]} ${code}, ${describeStates([state])}`}
        breadcrumbs={[{ label: "Colleges and districts", href: "/admin/organizations" }]}
        actions={
          <ButtonLink href={withQuery("/admin/audit", { organizationId: id })} variant="secondary">
            See in the audit log
          </ButtonLink>
        }
      />
      <Card title="Details">
        <ActionForm action={updateOrganizationAction} hidden={{ organizationId: id }}>
          <TextField name="name" label="Name" defaultValue={name} autoComplete="off" />
          {kind === "college" && <DistrictField admin={admin} state={state} districtId={districtId} />}
          <SubmitButton pendingLabel="Saving…">Save changes</SubmitButton>
        </ActionForm>
      </Card>
      {colleges.length > 0 && (
        <Section title="Colleges">
          <OrganizationTable caption="The district's colleges" organizations={colleges} />
        </Section>
      )}
      <Section
        title="People"
        actions={
          <ButtonLink href={withQuery("/admin/people/new", { organizationId: id })} variant="secondary">
            Invite someone
          </ButtonLink>
        }
      >
        {people.length > 0 ? (
          <PeopleTable people={people} />
        ) : (
          <EmptyState title="Nobody here has an account">Invite the person who sends the files.</EmptyState>
        )}
      </Section>
    </>
  );
}
