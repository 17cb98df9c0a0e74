import type { Actor } from "@/lib/access/actor";
import { recordAudit } from "@/lib/access/audit";
import { Refusal } from "@/lib/shared/refusal";
import { managePerson } from "./manage-person";
import { authorize } from "@/lib/access/permissions";

/** Disabling also ends the person's sessions, tokens and links, so that enabling them again revives none. */
export function setDisabled(manager: Actor, id: string, disabled: boolean): Promise<void> {
  return managePerson(manager, id, async (tx, person) => {
    if (person.id === manager.id)
      throw new Refusal("conflict", "You cannot disable your own account. Ask another admin.");
    if (disabled === (person.disabledAt !== null)) return;
    // An admin may have disabled it because it was misused.
    if (!disabled) authorize(manager, "people:manage");
    await tx.user.update({ where: { id }, data: { disabledAt: disabled ? new Date() : null } });
    if (disabled) {
      await tx.session.deleteMany({ where: { userId: id } });
      await tx.apiToken.deleteMany({ where: { userId: id } });
      await tx.passwordLink.deleteMany({ where: { userId: id } });
    }
    await recordAudit(tx, manager, {
      action: disabled ? "person.disabled" : "person.enabled",
      summary: `${disabled ? "Disabled" : "Enabled"} the account of ${person.email}.`,
      state: person.states,
      organizationId: person.organizationId,
      subject: id,
    });
  });
}
