import { createHmac } from "node:crypto";
import { RateLimiterPostgres, RateLimiterRes } from "rate-limiter-flexible";
import { deriveKey } from "@/lib/platform/config/keys";
import { db, pool, type Transaction } from "@/lib/platform/db/client";

export const THROTTLE_MINUTES = 15;

/** Attempts in one period. One address stops well short of locking a person out everywhere. */
export const ATTEMPT_LIMITS = {
  address: 300,
  emailAtAddress: 10,
  email: 100,
  resetRequest: 3,
  code: 5,
  codeInDay: 20,
} as const;

type Counter = keyof typeof ATTEMPT_LIMITS;

/** Counts an attempt before its password is checked, so that guesses sent at once all count. False when over a limit. */
export async function admitAttempt(email: string, address = ""): Promise<boolean> {
  await db().throttle.deleteMany({ where: { expire: { lt: Date.now() } } });
  return (
    (await consume("address", address)) &&
    (await consume("emailAtAddress", `${keyOf(email)}:${address}`)) &&
    (await consume("email", keyOf(email)))
  );
}

/** Only failures count against anyone. */
export async function forgiveAttempt(email: string, address = ""): Promise<void> {
  await limiter("address").reward(address);
  await limiter("emailAtAddress").delete(`${keyOf(email)}:${address}`);
  await limiter("email").reward(keyOf(email));
}

export async function admitResetRequest(email: string, address = ""): Promise<boolean> {
  return (await consume("address", address)) && (await consume("resetRequest", keyOf(email)));
}

export async function clearAttempts(tx: Transaction, email: string): Promise<void> {
  await tx.throttle.deleteMany({ where: { key: { contains: keyOf(email) } } });
}

/** Counted for the person wherever they are, and apart from passwords: a new password must not buy more guesses. */
export async function admitCode(userId: string): Promise<boolean> {
  return (await consume("code", userId)) && (await consume("codeInDay", userId));
}

export async function forgiveCode(userId: string): Promise<void> {
  await limiter("code").reward(userId);
  await limiter("codeInDay").reward(userId);
}

export async function clearCodeAttempts(tx: Transaction, userId: string): Promise<void> {
  await tx.throttle.deleteMany({ where: { key: { endsWith: userId } } });
}

async function consume(counter: Counter, key: string): Promise<boolean> {
  try {
    await limiter(counter).consume(key);
    return true;
  } catch (outcome) {
    if (outcome instanceof RateLimiterRes) return false;
    throw outcome;
  }
}

function limiter(counter: Counter): RateLimiterPostgres {
  return new RateLimiterPostgres({
    storeClient: pool(),
    storeType: "pool",
    tableName: "Throttle",
    tableCreated: true,
    clearExpiredByTimeout: false,
    keyPrefix: counter,
    points: ATTEMPT_LIMITS[counter],
    duration: counter === "codeInDay" ? 86_400 : THROTTLE_MINUTES * 60,
  });
}

/** People sometimes type their password in the email field, so what they typed is not stored. */
function keyOf(email: string): string {
  return createHmac("sha256", deriveKey("throttle")).update(email).digest("hex");
}
