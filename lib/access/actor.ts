import { db, type Transaction } from "@/lib/platform/db/client";
import type { Prisma } from "@/lib/platform/db/generated/client";
import type { OrganizationKind, Role } from "@/lib/platform/db/generated/enums";
import type { StateCode } from "@/lib/engine/rules/model";
import type { Right } from "./rights";

export interface ActorOrganization {
  id: string;
  state: string;
  code: string;
  name: string;
  kind: OrganizationKind;
  districtId: string | null;
}

/** The person behind a request, read afresh for each one, so that a change of role holds at once. */
export interface Actor {
  id: string;
  email: string;
  name: string;
  role: Role;
  states: StateCode[];
  /** Where a member of staff works. Null for reviewers and admins. */
  organization: ActorOrganization | null;
  /** What staff act for: their organization and, if it is a district, its colleges. Empty for other roles. */
  organizations: ActorOrganization[];
  /** What a member of staff may do there. Empty for other roles. */
  rights: Right[];
  canRevealProtected: boolean;
  canExportConfidential: boolean;
  /** How the request came, for the audit log. */
  via: "portal" | "api" | "system";
  address?: string;
  sessionId?: string;
}

export type Channel = Pick<Actor, "via" | "address" | "sessionId">;

const organizationFields = { id: true, state: true, code: true, name: true, kind: true, districtId: true } as const;

/** Null when there is no such person, or they are disabled. */
export async function findActor(
  where: Prisma.UserWhereUniqueInput,
  channel: Channel = { via: "system" },
  tx: Transaction = db(),
): Promise<Actor | null> {
  const user = await tx.user.findUnique({ where });
  if (!user || user.disabledAt) return null;
  const ownId = user.role === "staff" ? user.organizationId : null;
  const organizations = ownId
    ? await tx.organization.findMany({
        where: { OR: [{ id: ownId }, { districtId: ownId }] },
        select: organizationFields,
        orderBy: { code: "asc" },
      })
    : [];
  return {
    id: user.id,
    email: user.email,
    name: user.name,
    role: user.role,
    states: user.states as StateCode[],
    organization: organizations.find(({ id }) => id === ownId) ?? null,
    organizations,
    rights: user.rights as Right[],
    canRevealProtected: user.canRevealProtected,
    canExportConfidential: user.canExportConfidential,
    ...channel,
  };
}
