import { z } from "zod";
import { db } from "@/lib/platform/db/client";
import type { Actor } from "@/lib/access/actor";
import { recordAudit } from "@/lib/access/audit";
import { invalidField, parseInput, Refusal } from "@/lib/shared/refusal";
import { hashPassword, passwordMatches, withNewPassword } from "./passwords";
import { admitAttempt, forgiveAttempt, THROTTLE_MINUTES } from "./sign-in/throttle";

const request = withNewPassword({ current: z.string("Enter your current password.") });

/** Ends the person's other sessions, in case the old password was known to someone else. */
export async function changePassword(actor: Actor, input: unknown): Promise<void> {
  const { current, password } = parseInput(request, input);
  if (!(await admitAttempt(actor.email, actor.address))) {
    throw new Refusal("too_many", `There have been too many attempts. Wait ${THROTTLE_MINUTES} minutes.`);
  }
  const user = await db().user.findUniqueOrThrow({ where: { id: actor.id } });
  if (!(await passwordMatches(user.passwordHash, current))) {
    throw invalidField("current", "That is not your current password.");
  }
  await forgiveAttempt(actor.email, actor.address);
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
