import { z } from "zod";
import { db } from "@/lib/platform/db/client";
import { recordAudit } from "@/lib/access/audit";
import { parseInput, Refusal } from "@/lib/shared/refusal";
import { hashPassword, withNewPassword } from "../passwords";
import { clearAttempts } from "../sign-in/throttle";
import { findLink } from "./find-link";

const request = withNewPassword({ token: z.string() });

/** Sets a person's password through their one-time link, and signs them out everywhere. */
export async function redeemLink(input: unknown, address?: string): Promise<void> {
  const { token, password } = parseInput(request, input);
  const spent = new Refusal("conflict", "This link has been used or has expired. Ask your admin for a new one.");
  const link = await findLink(token);
  if (!link) throw spent;
  const { user } = link;
  const passwordHash = await hashPassword(password);
  await db().$transaction(async (tx) => {
    const { count } = await tx.passwordLink.deleteMany({ where: { id: link.id } });
    if (count === 0) throw spent;
    await tx.user.update({ where: { id: user.id }, data: { passwordHash, sessions: { deleteMany: {} } } });
    await clearAttempts(tx, user.email);
    await recordAudit(
      tx,
      { ...user, via: "portal", address },
      { action: "person.password-set", summary: "Chose a password by one-time link.", subject: user.id },
    );
  });
}
