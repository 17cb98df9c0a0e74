import { db, type Transaction } from "@/lib/platform/db/client";
import type { Prisma, User } from "@/lib/platform/db/generated/client";
import type { Actor } from "@/lib/access/actor";
import { notFound, Refusal } from "@/lib/shared/refusal";
import { authorize } from "@/lib/access/permissions";
import { isUuid } from "@/lib/access/scope";
import { RIGHTS, type Right } from "@/lib/access/rights";

/** An admin reaches the people of their states, and a keyholder those who work where they do. */
export function personScope({ organization, states }: Actor): Prisma.UserWhereInput {
  return { AND: [organization ? { organizationId: organization.id } : { states: { hasSome: states } }] };
}

/** A keyholder gives no more than they hold, but need not take away what someone has already. */
export function grantableRights(manager: Actor, person?: { rights: readonly string[] }): Right[] {
  return RIGHTS.filter(
    (right) => manager.role === "admin" || manager.rights.includes(right) || person?.rights.includes(right),
  );
}

/** For the operator, who has the database and so needs no permission. */
export async function findPersonAsOperator(tx: Transaction, email: string): Promise<User> {
  const person = await tx.user.findUnique({ where: { email: email.trim().toLowerCase() } });
  if (!person) throw new Refusal("not_found", `${email} has no account.`);
  return person;
}

/** Otherwise an admin of one state could reset the password of someone who has both, and so gain the other. */
export function mayManage(admin: Actor, person: Pick<User, "states">): boolean {
  return person.states.every((state) => admin.states.some((own) => own === state));
}

/** Changes one person in a transaction, and undoes the change if it would leave one of their states without an admin. */
export async function managePerson<Outcome>(
  manager: Actor,
  id: string,
  change: (tx: Transaction, person: User) => Promise<Outcome>,
): Promise<Outcome> {
  authorize(manager, "people:invite");
  return db().$transaction(async (tx) => {
    // Two admins who remove each other at once must not both see the other as remaining.
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('termgate people'))`;
    const person = isUuid(id) && (await tx.user.findFirst({ where: { id, ...personScope(manager) } }));
    if (!person) throw notFound("person");
    if (!mayManage(manager, person)) {
      throw new Refusal(
        "forbidden",
        "This person also works for another state, so only an admin of both can change them.",
      );
    }
    if (manager.role === "staff" && person.id === manager.id) {
      throw new Refusal("conflict", "You cannot change your own access. Ask another keyholder, or your state's admin.");
    }
    const before = await statesWithAdmin(tx);
    const outcome = await change(tx, person);
    const after = await statesWithAdmin(tx);
    const lost = before.find((state) => !after.includes(state));
    if (lost)
      throw new Refusal("conflict", `That would leave ${lost} with no admin who can sign in. Add another first.`);
    return outcome;
  });
}

async function statesWithAdmin(tx: Transaction): Promise<string[]> {
  const admins = await tx.user.findMany({
    where: { role: "admin", disabledAt: null, OR: [{ passwordHash: { not: null } }, { ssoSubject: { not: null } }] },
    select: { states: true },
  });
  return admins.flatMap(({ states }) => states);
}
