import type { Actor } from "@/lib/access/actor";
import { recordAudit } from "@/lib/access/audit";
import { invalidField } from "@/lib/shared/refusal";
import { managePerson } from "./manage-person";
import { describePerson, readPersonDetails } from "./person-details";

/** Holds from the person's next request. */
export function updatePerson(admin: Actor, id: string, input: unknown): Promise<void> {
  return managePerson(admin, id, async (tx, person) => {
    const details = await readPersonDetails(tx, admin, input);
    if (describePerson(details) === describePerson(person)) return;
    if (details.email !== person.email) {
      const taken = await tx.user.count({ where: { email: details.email } });
      if (taken) throw invalidField("email", `${details.email} already has an account.`);
      // A link that went to the old address must not open the account.
      await tx.passwordLink.deleteMany({ where: { userId: id } });
    }
    await tx.user.update({ where: { id }, data: details });
    await recordAudit(tx, admin, {
      action: "person.changed",
      summary: `Changed ${describePerson(person)} to ${describePerson(details)}.`,
      state: [...new Set([...person.states, ...details.states])],
      organizationId: details.organizationId,
      subject: id,
    });
  });
}
