import type { ReactElement } from "react";
import { Checkbox, ChoiceGroup, SelectField, TextField } from "@/components/ui";
import type { Actor } from "@/lib/access";
import { listOrganizations } from "@/lib/features/organizations/list-organizations";
import type { PersonDetails } from "@/lib/features/people/person-details";
import { describeStates, ROLE_LABELS } from "@/lib/features/people/roles";
import { RightsFields } from "./rights-fields";

const ROLES = [
  {
    value: "staff",
    label: ROLE_LABELS.staff,
    hint: "Works on the files of one college, district or provider.",
  },
  {
    value: "reviewer",
    label: ROLE_LABELS.reviewer,
    hint: "Sees every submission in the state, and approves or returns it.",
  },
  {
    value: "admin",
    label: ROLE_LABELS.admin,
    hint: "Does what a reviewer does, and manages windows, people and settings.",
  },
];

/** The fields of a person. Those that do not apply to the chosen role are hidden, and the server ignores them. */
export async function PersonFields({
  admin,
  person,
}: {
  admin: Actor;
  person: Partial<PersonDetails>;
}): Promise<ReactElement> {
  const organizations = await listOrganizations(admin);
  const options = organizations.map(({ id, name, state, code }) => ({
    value: id,
    label: `${name} (${state} ${code})`,
  }));

  return (
    <div className="group space-y-4">
      <TextField name="name" label="Name" defaultValue={person.name} autoComplete="off" />
      <TextField name="email" label="Email" type="email" defaultValue={person.email} autoComplete="off" />
      <ChoiceGroup type="radio" name="role" label="Role" options={ROLES} defaultValue={person.role ?? "staff"} />
      <div className="hidden space-y-4 group-has-[[value=staff]:checked]:block">
        <SelectField
          name="organizationId"
          label="Works at"
          hint="A district's staff reach all of its colleges."
          options={[{ value: "", label: "Choose a college, district or provider" }, ...options]}
          defaultValue={person.organizationId ?? ""}
        />
        <RightsFields manager={admin} rights={person.role === "staff" ? person.rights : undefined} />
      </div>
      <div className="space-y-4 group-has-[[value=staff]:checked]:hidden">
        <ChoiceGroup
          type="checkbox"
          name="states[]"
          label="States"
          options={admin.states.map((state) => ({ value: state, label: describeStates([state]) }))}
          defaultValue={person.states ?? (admin.states.length === 1 ? admin.states : [])}
        />
        <fieldset className="space-y-2">
          <legend className="text-sm font-semibold">Further permissions</legend>
          <Checkbox
            name="canRevealProtected"
            label="May reveal protected values"
            hint="Full identifiers, the most sensitive elements, and original files. Each use is in the audit log."
            defaultChecked={person.canRevealProtected}
          />
          <Checkbox
            name="canExportConfidential"
            label="May download confidential values"
            hint="Washington's Category 3 data, in downloads and through the API."
            defaultChecked={person.canExportConfidential}
          />
        </fieldset>
      </div>
    </div>
  );
}
