import type { Actor } from "@/lib/access/actor";
import { recordAudit } from "@/lib/access/audit";
import { invalidField } from "@/lib/shared/refusal";
import { managePerson } from "./manage-person";
import { describePerson, readPersonDetails } from "./person-details";
import { authorize } from "@/lib/access/permissions";

/** Holds from the person's next request. */
export function updatePerson(manager: Actor, id: string, input: unknown): Promise<void> {
  return managePerson(manager, id, async (tx, person) => {
    const details = await readPersonDetails(tx, manager, input, person);
    if (describePerson(details) === describePerson(person)) return;
    // A colleague's address leads to their account, and their name stands on what they certify.
    if (details.email !== person.email || details.name !== person.name) authorize(manager, "people:manage");
    if (details.email !== person.email) {
      const taken = await tx.user.count({ where: { email: details.email } });
      if (taken) throw invalidField("email", `${details.email} already has an account.`);
      // A link that went to the old address must not open the account.
      await tx.passwordLink.deleteMany({ where: { userId: id } });
    }
    await tx.user.update({ where: { id }, data: details });
    await recordAudit(tx, manager, {
      action: "person.changed",
      summary: `Changed ${describePerson(person)} to ${describePerson(details)}.`,
      state: [...new Set([...person.states, ...details.states])],
      organizationId: details.organizationId,
      subject: id,
    });
  });
}
