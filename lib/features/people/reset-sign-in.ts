import { db, type Transaction } from "@/lib/platform/db/client";
import type { User } from "@/lib/platform/db/generated/client";
import type { Actor } from "@/lib/access/actor";
import { recordAudit } from "@/lib/access/audit";
import { Refusal } from "@/lib/shared/refusal";
import { handOver, issueLink, type HandedLink, type IssuedLink } from "./password-links/issue-link";
import { findPersonAsOperator, managePerson } from "./manage-person";

export function resetSignIn(manager: Actor, id: string): Promise<HandedLink> {
  return managePerson(manager, id, async (tx, person) => {
    if (person.id === manager.id) throw new Refusal("conflict", "Change your own password on your account page.");
    if (!mayIssueLink(manager, person)) {
      throw new Refusal("forbidden", "You do not have permission to make a link for them. Ask your state's admin.");
    }
    return handOver(manager, await replaceCredentials(tx, manager, person));
  });
}

/** A keyholder may only repeat an invitation that they could have made. Otherwise they could sign in a colleague's name. */
export function mayIssueLink(manager: Actor, person: User): boolean {
  if (manager.role === "admin") return true;
  return isNewcomer(person) && person.rights.every((right) => manager.rights.some((own) => own === right));
}

/** The way back in when the only admin has lost their password. */
export function resetSignInAsOperator(email: string): Promise<IssuedLink> {
  return db().$transaction(async (tx) => replaceCredentials(tx, null, await findPersonAsOperator(tx, email)));
}

function isNewcomer(person: User): boolean {
  return !person.passwordHash && !person.lastSignInAt;
}

/** Forgets a person's password and single sign-on identity, signs them out, and issues a link. */
async function replaceCredentials(tx: Transaction, manager: Actor | null, person: User): Promise<IssuedLink> {
  if (person.disabledAt) throw new Refusal("conflict", `The account of ${person.email} is disabled. Enable it first.`);
  const isNew = isNewcomer(person);
  await tx.user.update({
    where: { id: person.id },
    data: { passwordHash: null, ssoSubject: null, sessions: { deleteMany: {} } },
  });
  await recordAudit(tx, manager, {
    action: isNew ? "person.invited-again" : "person.password-reset",
    summary: isNew ? `Made a new invitation for ${person.email}.` : `Reset the password of ${person.email}.`,
    state: person.states,
    organizationId: person.organizationId,
    subject: person.id,
  });
  return issueLink(tx, person.id, isNew ? "invitation" : "reset");
}
