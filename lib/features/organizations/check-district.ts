import type { Transaction } from "@/lib/platform/db/client";
import type { Organization } from "@/lib/platform/db/generated/client";
import { invalidField } from "@/lib/shared/refusal";

/** The district that an organization is to belong to, or null for none. */
export async function checkDistrict(
  tx: Transaction,
  { state, kind }: Pick<Organization, "state" | "kind">,
  districtId: string | undefined,
): Promise<Organization | null> {
  if (!districtId) return null;
  if (kind !== "college") throw invalidField("districtId", "Only a college belongs to a district.");
  const district = await tx.organization.findFirst({ where: { id: districtId, state, kind: "district" } });
  if (!district) throw invalidField("districtId", "Choose a district of the same state.");
  return district;
}
