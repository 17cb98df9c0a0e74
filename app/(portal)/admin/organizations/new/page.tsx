import type { Metadata } from "next";
import type { ReactElement } from "react";
import { DistrictField } from "@/components/organizations/district-field";
import { KIND_LABELS } from "@/components/organizations/organization-table";
import { ActionForm, Card, ChoiceGroup, PageHeader, SubmitButton, TextField } from "@/components/ui";
import { requireActor } from "@/lib/runtime/http/next";
import { describeStates } from "@/lib/features/people/roles";
import { createOrganizationAction } from "../actions";

export const metadata: Metadata = { title: "Add a college, district or provider" };

export default async function NewOrganizationPage(): Promise<ReactElement> {
  const admin = await requireActor("organizations:manage");
  const states = admin.states.map((state) => ({ value: state, label: describeStates([state]) }));
  const kinds = Object.entries(KIND_LABELS).map(([value, label]) => ({ value, label }));

  return (
    <>
      <PageHeader
        title="Add a college, district or provider"
        breadcrumbs={[{ label: "Colleges and districts", href: "/admin/organizations" }]}
      />
      <Card>
        <ActionForm action={createOrganizationAction}>
          <TextField name="name" label="Name" autoComplete="off" />
          <TextField
            name="code"
            label="Code"
            hint="The three letters or digits that its files carry. It cannot be changed later."
            maxLength={3}
            autoComplete="off"
          />
          <ChoiceGroup type="radio" name="state" label="State" options={states} defaultValue={admin.states[0]} />
          <ChoiceGroup type="radio" name="kind" label="Kind" options={kinds} defaultValue="college" />
          <DistrictField admin={admin} />
          <SubmitButton pendingLabel="Adding…">Add</SubmitButton>
        </ActionForm>
      </Card>
    </>
  );
}
