import { z } from "zod";
import { db } from "@/lib/platform/db/client";
import { emailSettings } from "@/lib/platform/mail/email-settings";
import { recordAudit } from "@/lib/access/audit";
import { parseInput, Refusal } from "@/lib/shared/refusal";
import { emailAddress } from "../email-address";
import { admitResetRequest } from "../sign-in/throttle";
import { issueLink } from "./issue-link";

/** Emails a link to someone who forgot their password, which works on until then. It never tells who has an account. */
export async function requestReset(input: unknown, address?: string): Promise<void> {
  const { email } = parseInput(z.object({ email: emailAddress }), input);
  if (!emailSettings()) throw new Refusal("conflict", "This portal sends no email. Ask your admin for a link.");
  if (!(await admitResetRequest(email, address))) {
    throw new Refusal("too_many", "There have been too many requests. Check your inbox, or wait 15 minutes.");
  }
  // Someone who only uses single sign-on must not gain a password that outlives their account at the provider.
  const user = await db().user.findFirst({ where: { email, disabledAt: null, passwordHash: { not: null } } });
  if (!user) return;
  await db().$transaction(async (tx) => {
    await issueLink(tx, user.id, "reset");
    await recordAudit(
      tx,
      { via: "portal", address, states: user.states },
      { action: "person.reset-requested", summary: `A password link was requested for ${email}.`, subject: user.id },
    );
  });
}
