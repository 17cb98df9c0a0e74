import { z } from "zod";
import { pageOf, pagingQuery, type Paging } from "@/lib/api/paging";
import { db } from "@/lib/db/client";
import { contains } from "@/lib/db/contains";
import { OrganizationKind } from "@/lib/db/generated/enums";
import type { Actor } from "../actor";
import { parseInput } from "../errors";
import { stateCode } from "../form-fields";
import { organizationScope } from "../scope";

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
