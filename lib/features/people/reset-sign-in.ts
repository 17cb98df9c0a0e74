import { db, type Transaction } from "@/lib/platform/db/client";
import type { User } from "@/lib/platform/db/generated/client";
import type { Actor } from "@/lib/access/actor";
import { recordAudit } from "@/lib/access/audit";
import { Refusal } from "@/lib/shared/refusal";
import { issueLink, type IssuedLink } from "./password-links/issue-link";
import { managePerson } from "./manage-person";

export function resetSignIn(admin: Actor, id: string): Promise<IssuedLink> {
  return managePerson(admin, id, async (tx, person) => {
    if (person.id === admin.id) throw new Refusal("conflict", "Change your own password on your account page.");
    return replaceCredentials(tx, admin, person);
  });
}

/** The way back in when the only admin has lost their password. */
export function resetSignInAsOperator(email: string): Promise<IssuedLink> {
  return db().$transaction(async (tx) => {
    const person = await tx.user.findUnique({ where: { email: email.trim().toLowerCase() } });
    if (!person) throw new Refusal("not_found", `${email} has no account.`);
    return replaceCredentials(tx, null, person);
  });
}

/** Forgets a person's password and single sign-on identity, signs them out, and issues a link. */
async function replaceCredentials(tx: Transaction, admin: Actor | null, person: User): Promise<IssuedLink> {
  if (person.disabledAt) throw new Refusal("conflict", `The account of ${person.email} is disabled. Enable it first.`);
  const isNew = !person.passwordHash && !person.lastSignInAt;
  await tx.user.update({
    where: { id: person.id },
    data: { passwordHash: null, ssoSubject: null, sessions: { deleteMany: {} } },
  });
  await recordAudit(tx, admin, {
    action: isNew ? "person.invited-again" : "person.password-reset",
    summary: isNew ? `Made a new invitation for ${person.email}.` : `Reset the password of ${person.email}.`,
    state: person.states,
    organizationId: person.organizationId,
    subject: person.id,
  });
  return issueLink(tx, person.id, isNew ? "invitation" : "reset");
}
