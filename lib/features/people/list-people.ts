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
import { mayIssueLink } from "./reset-sign-in";
import { RIGHTS, type Right } from "@/lib/access/rights";

const personStatus = z.enum(["active", "invited", "disabled"]);

export const personView = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string(),
  role: z.enum(Role),
  states: z.array(z.string()),
  organizationId: z.string().nullable(),
  organizationName: z.string().nullable(),
  rights: z.array(z.enum(RIGHTS)),
  canRevealProtected: z.boolean(),
  canExportConfidential: z.boolean(),
  status: personStatus.describe("`invited` until they have a way to sign in."),
  hasAuthenticator: z.boolean(),
  lastSignInAt: z.iso.datetime().nullable(),
  manageable: z.boolean().describe("Whether you may change them."),
  linkable: z.boolean().describe("Whether you may make a password link for them."),
});

export type Person = z.output<typeof personView>;
export type PersonStatus = Person["status"];

const include = { organization: true, authenticator: { select: { confirmedAt: true } } } as const;

const STATUS_FILTERS: Record<PersonStatus, Prisma.UserWhereInput> = {
  active: { disabledAt: null, NOT: { passwordHash: null, ssoSubject: null } },
  invited: { disabledAt: null, passwordHash: null, ssoSubject: null },
  disabled: { disabledAt: { not: null } },
};

export const peopleQuery = pagingQuery.extend({
  q: z.string().optional(),
  role: z.enum(Role).optional(),
  status: personStatus.optional(),
  organizationId: z.string().optional(),
});

export async function listPeople(manager: Actor, input: unknown): Promise<{ people: Person[] } & Paging> {
  authorize(manager, "people:invite");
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
    ...personScope(manager),
  };
  const [users, total] = await Promise.all([
    db().user.findMany({
      where,
      include,
      orderBy: [{ name: "asc" }, { email: "asc" }],
      ...skipAndTake(paging),
    }),
    db().user.count({ where }),
  ]);
  return { people: users.map((user) => personOf(manager, user)), ...pagingOf(paging, total) };
}

export async function getPerson(manager: Actor, id: string): Promise<Person> {
  authorize(manager, "people:invite");
  const user = isUuid(id) && (await db().user.findFirst({ where: { id, ...personScope(manager) }, include }));
  if (!user) throw notFound("person");
  return personOf(manager, user);
}

function personOf(manager: Actor, user: Prisma.UserGetPayload<{ include: typeof include }>): Person {
  const { id, name, email, role, states, organizationId, canRevealProtected, canExportConfidential } = user;
  const canSignIn = user.passwordHash !== null || user.ssoSubject !== null;
  const isSelf = id === manager.id;
  const manageable = mayManage(manager, user) && !(isSelf && role === "staff");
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
    rights: user.rights as Right[],
    hasAuthenticator: Boolean(user.authenticator?.confirmedAt),
    manageable,
    linkable: manageable && !isSelf && !user.disabledAt && mayIssueLink(manager, user),
  };
}
