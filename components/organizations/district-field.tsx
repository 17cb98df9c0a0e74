import type { ReactElement } from "react";
import { SelectField } from "@/components/ui";
import type { Actor } from "@/lib/access";
import { listOrganizations } from "@/lib/features/organizations/list-organizations";

interface DistrictFieldProps {
  admin: Actor;
  state?: string;
  districtId?: string | null;
}

export async function DistrictField({ admin, state, districtId }: DistrictFieldProps): Promise<ReactElement | null> {
  const districts = await listOrganizations(admin, { kind: "district", state });
  if (districts.length === 0) return null;
  return (
    <SelectField
      name="districtId"
      label="District"
      hint="For a college. The district's staff can send its files and see all its submissions."
      options={[
        { value: "", label: "No district" },
        ...districts.map(({ id, name, code }) => ({ value: id, label: `${name} (${code})` })),
      ]}
      defaultValue={districtId ?? ""}
    />
  );
}
