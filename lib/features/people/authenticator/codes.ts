import { createHash } from "node:crypto";
import { Secret, TOTP } from "otpauth";
import { openChunk, sealChunk } from "@/lib/platform/crypto/sealed-chunks";
import { db } from "@/lib/platform/db/client";
import type { Authenticator } from "@/lib/platform/db/generated/client";
import { admitCode, forgiveCode } from "../sign-in/throttle";

const RECOVERY_CODES = 10;

export type CodeOutcome = "app" | "recovery" | "wrong" | "throttled";

export async function sealSecret(secret: Secret, userId: string): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await sealChunk(secret.bytes, { originalId: userId, position: 0 }));
}

/** Each has 80 random bits, so a plain hash of it cannot be searched for. */
export function makeRecoveryCodes(): { recoveryCodes: string[]; recoveryHashes: string[] } {
  const recoveryCodes = Array.from({ length: RECOVERY_CODES }, () =>
    new Secret({ size: 10 }).base32.toLowerCase().replace(/.{4}(?!$)/g, "$&-"),
  );
  return { recoveryCodes, recoveryHashes: recoveryCodes.map((code) => hashOf(bare(code))) };
}

/** Uses up a code from the app or a recovery code. Of two requests with the same one, only one succeeds. */
export async function spendCode(authenticator: Authenticator, typed: string): Promise<CodeOutcome> {
  const { userId } = authenticator;
  if (!(await admitCode(userId))) return "throttled";
  const code = bare(typed);
  const kind = /^\d{6}$/.test(code) ? "app" : "recovery";
  if (!(await (kind === "app" ? spendAppCode(authenticator, code) : spendRecoveryCode(userId, code)))) return "wrong";
  await forgiveCode(userId);
  return kind;
}

async function spendAppCode({ userId, sealedSecret }: Authenticator, token: string): Promise<boolean> {
  const secret = Secret.fromHex((await openChunk(sealedSecret, { originalId: userId, position: 0 })).toString("hex"));
  const timestamp = Date.now();
  // One step either way allows for a phone's clock, and for slow typing.
  const drift = TOTP.validate({ token, secret, timestamp, window: 1 });
  if (drift === null) return false;
  const lastStep = TOTP.counter({ timestamp }) + drift;
  const where = { userId, sealedSecret, lastStep: { lt: lastStep } };
  return (await db().authenticator.updateMany({ where, data: { lastStep } })).count > 0;
}

async function spendRecoveryCode(userId: string, code: string): Promise<boolean> {
  const hash = hashOf(code);
  const changed = await db().$executeRaw`
    UPDATE "Authenticator" SET "recoveryHashes" = array_remove("recoveryHashes", ${hash})
    WHERE "userId" = ${userId}::uuid AND ${hash} = ANY("recoveryHashes")`;
  return changed > 0;
}

function bare(typed: string): string {
  return typed.replace(/[\s-]/g, "").toLowerCase();
}

function hashOf(code: string): string {
  return createHash("sha256").update(code).digest("hex");
}
