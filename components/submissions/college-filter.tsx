import type { ReactElement } from "react";
import { SelectField } from "@/components/ui";
import type { FilterChoices } from "@/lib/features/results/queries/list-filter-choices";

export function CollegeFilter({
  colleges,
  chosen,
}: {
  colleges: FilterChoices["colleges"];
  chosen?: string;
}): ReactElement | null {
  if (colleges.length < 2) return null;
  const options = colleges.map(({ value, name }) => ({ value, label: `${name} (${value})` }));
  return (
    <SelectField
      name="college"
      label="College"
      defaultValue={chosen}
      options={[{ value: "", label: "All colleges" }, ...options]}
    />
  );
}
