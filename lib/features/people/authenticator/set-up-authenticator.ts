import { Secret, TOTP } from "otpauth";
import { renderSVG } from "uqr";
import { z } from "zod";
import { parseInput, recordAudit, Refusal, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { currentPassword, demandPassword } from "../demand-password";
import { awaitsAuthenticator } from "../sign-in/sessions";
import { makeRecoveryCodes, sealSecret } from "./codes";
import { codeField, demandCode } from "./demand-code";

export const setUpView = z.object({
  secret: z.string().describe("In base32, for typing into the app."),
  uri: z.string(),
  qrCode: z.string().describe("The URI as a picture, in a data: address."),
});

export type SetUp = z.output<typeof setUpView>;

export const beginning = z.object({ current: currentPassword });
export const confirmation = z.object({ code: codeField });

/** Gives the secret for the person's app, this once. Nothing changes at sign-in until they confirm it. */
export async function beginSetUp(actor: Actor, input: unknown): Promise<SetUp> {
  // Someone who is held up at sign-in has just given their password.
  const session = actor.sessionId && (await db().session.findUnique({ where: { id: actor.sessionId } }));
  if (!session || !awaitsAuthenticator(session)) await demandPassword(actor, parseInput(beginning, input).current);

  const secret = new Secret({ size: 20 });
  const data = { userId: actor.id, sealedSecret: await sealSecret(secret, actor.id) };
  await db().authenticator.deleteMany({ where: { userId: actor.id, confirmedAt: null } });
  const { count } = await db().authenticator.createMany({ data, skipDuplicates: true });
  if (count === 0) throw new Refusal("conflict", "You already have an authenticator. Remove it to set up another.");

  const uri = new TOTP({ issuer: "Termgate", label: actor.email, secret }).toString();
  const qrCode = `data:image/svg+xml;base64,${btoa(renderSVG(uri, { ecc: "M", border: 4 }))}`;
  return { secret: secret.base32, uri, qrCode };
}

/** Turns it on, ends the person's other sessions, and gives the recovery codes, this once. */
export async function confirmSetUp(actor: Actor, input: unknown): Promise<string[]> {
  const { code } = parseInput(confirmation, input);
  const notBegun = new Refusal("conflict", "No set-up is waiting for a code. Reload the page and start again.");
  const begun = await db().authenticator.findFirst({ where: { userId: actor.id, confirmedAt: null } });
  if (!begun) throw notBegun;
  await demandCode(begun, code);
  const { recoveryCodes, recoveryHashes } = makeRecoveryCodes();
  await db().$transaction(async (tx) => {
    const { count } = await tx.authenticator.updateMany({
      where: { userId: actor.id, confirmedAt: null, sealedSecret: begun.sealedSecret },
      data: { confirmedAt: new Date(), recoveryHashes },
    });
    if (count === 0) throw notBegun;
    await tx.session.deleteMany({ where: { userId: actor.id, id: { not: actor.sessionId } } });
    await tx.session.updateMany({ where: { userId: actor.id }, data: { passwordOnly: false } });
    await recordAudit(tx, actor, {
      action: "person.authenticator-added",
      summary: "Set up an authenticator.",
      subject: actor.id,
    });
  });
  return recoveryCodes;
}
