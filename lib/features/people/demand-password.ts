import { z } from "zod";
import type { Actor } from "@/lib/access/actor";
import { db } from "@/lib/platform/db/client";
import { invalidField, Refusal } from "@/lib/shared/refusal";
import { passwordMatches } from "./passwords";
import { admitAttempt, forgiveAttempt, THROTTLE_MINUTES } from "./sign-in/throttle";

export const currentPassword = z.string("Enter your current password.");

/** A session or a token alone must not be enough to change how its person signs in. */
export async function demandPassword(actor: Actor, current: string): Promise<void> {
  if (!(await admitAttempt(actor.email, actor.address))) {
    throw new Refusal("too_many", `There have been too many attempts. Wait ${THROTTLE_MINUTES} minutes.`);
  }
  const user = await db().user.findUniqueOrThrow({ where: { id: actor.id } });
  if (!(await passwordMatches(user.passwordHash, current))) {
    throw invalidField("current", "That is not your current password.");
  }
  await forgiveAttempt(actor.email, actor.address);
}
