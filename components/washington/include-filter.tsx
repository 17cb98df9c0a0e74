import type { ReactElement } from "react";
import { FilterForm, SelectField } from "@/components/ui";

const INCLUDE = [
  { value: "accepted", label: "Snapshots, and accepted versions not yet approved" },
  { value: "approved", label: "Approved snapshots only" },
];

export function IncludeFilter({ path, include }: { path: string; include: string }): ReactElement {
  return (
    <FilterForm path={path} values={{ approved: include === "approved" }}>
      <SelectField name="include" label="Count" options={INCLUDE} defaultValue={include} />
    </FilterForm>
  );
}
