import { authorize, recordAudit, Refusal, type Actor } from "@/lib/access";
import { notify } from "@/lib/features/notices";
import { db, type Transaction } from "@/lib/platform/db/client";
import type { User } from "@/lib/platform/db/generated/client";
import { findPersonAsOperator, managePerson } from "../manage-person";
import { clearCodeAttempts } from "../sign-in/throttle";

/** For someone who has lost both their app and their recovery codes. */
export async function resetAuthenticator(admin: Actor, id: string): Promise<void> {
  authorize(admin, "people:manage");
  await managePerson(admin, id, async (tx, person) => {
    if (person.id === admin.id) throw new Refusal("conflict", "Remove your own authenticator on your account page.");
    await forget(tx, admin, person);
  });
}

export function resetAuthenticatorAsOperator(email: string): Promise<void> {
  return db().$transaction(async (tx) => forget(tx, null, await findPersonAsOperator(tx, email)));
}

async function forget(tx: Transaction, admin: Actor | null, person: User): Promise<void> {
  const { count } = await tx.authenticator.deleteMany({ where: { userId: person.id, confirmedAt: { not: null } } });
  if (count === 0) throw new Refusal("conflict", `${person.email} has no authenticator.`);
  await tx.session.deleteMany({ where: { userId: person.id } });
  await clearCodeAttempts(tx, person.id);
  await recordAudit(tx, admin, {
    action: "person.authenticator-reset",
    summary: `Reset the authenticator of ${person.email}.`,
    state: person.states,
    organizationId: person.organizationId,
    subject: person.id,
  });
  await notify(tx, {
    to: { userIds: [person.id] },
    subject: "Your authenticator was reset",
    body: "Its codes and your recovery codes no longer work. If you did not ask for this, tell your state's Termgate admin at once.",
    path: "/account",
  });
}
