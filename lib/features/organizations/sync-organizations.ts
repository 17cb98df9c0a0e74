import { db } from "@/lib/platform/db/client";
import { shippedRules } from "@/lib/states";
import { organizationIdOf } from "@/lib/access/organization-id";

/** Adds the colleges and districts that ship with the dictionaries. What an admin has changed stays as it is. */
export async function syncOrganizations(): Promise<void> {
  await db().organization.createMany({
    data: shippedRules.flatMap(({ state, reporters }) =>
      reporters.map(({ code, name, kind, district }) => ({
        id: organizationIdOf(state, code),
        state,
        code,
        name,
        kind,
        districtId: district ? organizationIdOf(state, district) : null,
      })),
    ),
    skipDuplicates: true,
  });
}
