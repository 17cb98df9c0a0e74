import { z } from "zod";
import { pageOf, pagingQuery, type Paging } from "@/lib/shared/paging";
import { db } from "@/lib/platform/db/client";
import { contains } from "@/lib/platform/db/contains";
import { OrganizationKind } from "@/lib/platform/db/generated/enums";
import type { Actor } from "@/lib/access/actor";
import { parseInput } from "@/lib/shared/refusal";
import { stateCode } from "@/lib/shared/form-fields";
import { organizationScope } from "@/lib/access/scope";

export const organizationsQuery = z.object({
  q: z.string().optional().describe("Part of a name, or a code."),
  kind: z.enum(OrganizationKind).optional(),
  state: stateCode.optional(),
  districtId: z.string().optional(),
});

export const organizationView = z.object({
  id: z.string(),
  state: z.string(),
  code: z.string(),
  name: z.string(),
  kind: z.enum(OrganizationKind),
  districtId: z.string().nullable(),
  districtName: z.string().nullable(),
  people: z.int().describe("Staff accounts that are not disabled."),
});

export type OrganizationView = z.output<typeof organizationView>;

/** Those in the caller's scope, by state and name. */
export async function listOrganizations(actor: Actor, input: unknown = {}): Promise<OrganizationView[]> {
  const { q, ...filters } = parseInput(organizationsQuery, input);
  const organizations = await db().organization.findMany({
    where: {
      ...filters,
      ...(q && { OR: [{ name: contains(q) }, { code: contains(q) }] }),
      ...organizationScope(actor),
    },
    include: { district: true, _count: { select: { users: { where: { disabledAt: null } } } } },
    orderBy: [{ state: "asc" }, { name: "asc" }],
  });
  return organizations.map(({ district, _count, ...organization }) => ({
    ...organization,
    districtName: district?.name ?? null,
    people: _count.users,
  }));
}

export async function pageOfOrganizations(
  actor: Actor,
  input: unknown,
): Promise<{ organizations: OrganizationView[] } & Paging> {
  return pageOf("organizations", await listOrganizations(actor, input), parseInput(pagingQuery, input));
}
