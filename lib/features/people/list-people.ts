import { z } from "zod";
import { pagingOf, pagingQuery, skipAndTake, type Paging } from "@/lib/shared/paging";
import { db } from "@/lib/platform/db/client";
import { contains } from "@/lib/platform/db/contains";
import type { Prisma } from "@/lib/platform/db/generated/client";
import { Role } from "@/lib/platform/db/generated/enums";
import type { Actor } from "@/lib/access/actor";
import { notFound, parseInput } from "@/lib/shared/refusal";
import { authorize } from "@/lib/access/permissions";
import { isUuid } from "@/lib/access/scope";
import { mayManage, personScope } from "./manage-person";
import type { PersonDetails } from "./person-details";

export type PersonStatus = "active" | "invited" | "disabled";

export interface Person extends PersonDetails {
  id: string;
  organizationName: string | null;
  /** `invited` until they have a way to sign in. */
  status: PersonStatus;
  lastSignInAt: string | null;
  manageable: boolean;
}

const STATUS_FILTERS: Record<PersonStatus, Prisma.UserWhereInput> = {
  active: { disabledAt: null, NOT: { passwordHash: null, ssoSubject: null } },
  invited: { disabledAt: null, passwordHash: null, ssoSubject: null },
  disabled: { disabledAt: { not: null } },
};

const peopleQuery = pagingQuery.extend({
  q: z.string().optional(),
  role: z.enum(Role).optional(),
  status: z.enum(["active", "invited", "disabled"]).optional(),
  organizationId: z.string().optional(),
});

export async function listPeople(admin: Actor, input: unknown): Promise<{ people: Person[] } & Paging> {
  authorize(admin, "people:manage");
  const { q, role, status, organizationId, ...paging } = parseInput(peopleQuery, input);
  const where: Prisma.UserWhereInput = {
    ...(status && STATUS_FILTERS[status]),
    ...(q && {
      OR: [
        { name: contains(q) },
        { email: contains(q) },
        { organization: { name: contains(q) } },
        { organization: { code: q } },
      ],
    }),
    role,
    organizationId,
    ...personScope(admin),
  };
  const [users, total] = await Promise.all([
    db().user.findMany({
      where,
      include: { organization: true },
      orderBy: [{ name: "asc" }, { email: "asc" }],
      ...skipAndTake(paging),
    }),
    db().user.count({ where }),
  ]);
  return { people: users.map((user) => personOf(admin, user)), ...pagingOf(paging, total) };
}

export async function getPerson(admin: Actor, id: string): Promise<Person> {
  authorize(admin, "people:manage");
  const user =
    isUuid(id) &&
    (await db().user.findFirst({ where: { id, ...personScope(admin) }, include: { organization: true } }));
  if (!user) throw notFound("person");
  return personOf(admin, user);
}

function personOf(admin: Actor, user: Prisma.UserGetPayload<{ include: { organization: true } }>): Person {
  const { id, name, email, role, states, organizationId, canRevealProtected, canExportConfidential } = user;
  const canSignIn = user.passwordHash !== null || user.ssoSubject !== null;
  return {
    id,
    name,
    email,
    role,
    states,
    organizationId,
    canRevealProtected,
    canExportConfidential,
    organizationName: user.organization?.name ?? null,
    status: user.disabledAt ? "disabled" : canSignIn ? "active" : "invited",
    lastSignInAt: user.lastSignInAt?.toISOString() ?? null,
    manageable: mayManage(admin, user),
  };
}
