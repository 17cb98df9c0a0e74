import { db } from "@/lib/platform/db/client";
import type { Actor } from "@/lib/access/actor";
import { recordAudit } from "@/lib/access/audit";
import { parseInput } from "@/lib/shared/refusal";
import { hashPassword, withNewPassword } from "./passwords";
import { currentPassword, demandPassword } from "./demand-password";

const request = withNewPassword({ current: currentPassword });

/** Ends the person's other sessions, in case the old password was known to someone else. */
export async function changePassword(actor: Actor, input: unknown): Promise<void> {
  const { current, password } = parseInput(request, input);
  await demandPassword(actor, current);
  const passwordHash = await hashPassword(password);
  await db().$transaction(async (tx) => {
    await tx.user.update({ where: { id: actor.id }, data: { passwordHash } });
    await tx.session.deleteMany({ where: { userId: actor.id, id: { not: actor.sessionId } } });
    await tx.passwordLink.deleteMany({ where: { userId: actor.id } });
    await recordAudit(tx, actor, {
      action: "person.password-changed",
      summary: "Changed their password.",
      subject: actor.id,
    });
  });
}
