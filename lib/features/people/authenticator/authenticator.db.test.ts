import { Secret, TOTP, URI } from "otpauth";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { admin, staffOf } from "@/lib/access/testing/actors";
import { RIGHTS } from "@/lib/access/rights";
import { db } from "@/lib/platform/db/client";
import { redeemLink } from "../password-links/redeem-link";
import { resetSignIn } from "../reset-sign-in";
import { resumeSession, startSession } from "../sign-in/sessions";
import { signInWithPassword } from "../sign-in/sign-in-with-password";
import { PASSWORD, tokenOfLink } from "../testing/sign-in";
import { removeAuthenticator, renewRecoveryCodes } from "./change-authenticator";
import { resetAuthenticator } from "./reset-authenticator";
import { beginSetUp, confirmSetUp } from "./set-up-authenticator";

const STEP_MS = 30_000;
const SIGNED_IN = { sessionId: expect.any(String) };

beforeEach(() => void vi.useFakeTimers({ toFake: ["Date"] }));
afterEach(() => void vi.useRealTimers().unstubAllEnvs());

async function enrolled() {
  const person = await staffOf("ca-861", { password: PASSWORD });
  const app = URI.parse((await beginSetUp(person, { current: PASSWORD })).uri) as TOTP;
  const code = (steps = 0) => app.generate({ timestamp: Date.now() + steps * STEP_MS });
  const recoveryCodes = await confirmSetUp(person, { code: code() });
  const signIn = (typed?: string, password = PASSWORD) => signInWithPassword(person.email, password, person.id, typed);
  return { person, code, recoveryCodes, signIn };
}

test("nothing changes until the set-up is confirmed, which takes the password and a right code", async () => {
  const person = await staffOf("ca-861", { password: PASSWORD });
  await expect(beginSetUp(person, { current: "a guess" })).rejects.toThrow("not your current password");
  const secret = Secret.fromBase32((await beginSetUp(person, { current: PASSWORD })).secret);
  await expect(confirmSetUp(person, { code: "not it" })).rejects.toThrow("That code is wrong");
  const { sessionId } = (await signInWithPassword(person.email, PASSWORD)) as { sessionId: string };
  expect(await resumeSession(sessionId)).not.toBeNull();

  expect(new Set(await confirmSetUp(person, { code: TOTP.generate({ secret }) })).size).toBe(10);
  expect(await resumeSession(sessionId)).toBeNull();
  expect(await signInWithPassword(person.email, PASSWORD)).toEqual({ problem: "code-needed" });
  await expect(beginSetUp(person, { current: PASSWORD })).rejects.toThrow("already have");
});

test("a code works once, near its time, and only with the password", async () => {
  const { code, signIn } = await enrolled();
  expect(await signIn(code())).toEqual({ problem: "wrong-code" });
  vi.advanceTimersByTime(10 * STEP_MS);
  expect(await signIn(code(), "a guess")).toEqual({ problem: "wrong" });
  expect(await signIn(code(-2))).toEqual({ problem: "wrong-code" });
  const outcomes = await Promise.all([signIn(code()), signIn(code().replace(/.../, "$& "))]);
  expect(outcomes).toEqual(expect.arrayContaining([SIGNED_IN, { problem: "wrong-code" }]));
  expect(await signIn(code(-1))).toEqual({ problem: "wrong-code" });
  expect(await signIn(code(1))).toEqual(SIGNED_IN);
});

test("a recovery code works once, for its own person, until new ones are made", async () => {
  const [{ person, recoveryCodes, signIn }, other] = [await enrolled(), await enrolled()];
  const [first, second, third] = recoveryCodes;
  expect(await other.signIn(first)).toEqual({ problem: "wrong-code" });
  const outcomes = await Promise.all([signIn(first), signIn(first.toUpperCase())]);
  expect(outcomes).toEqual(expect.arrayContaining([SIGNED_IN, { problem: "wrong-code" }]));
  const [renewed] = await renewRecoveryCodes(person, { current: PASSWORD, code: second });
  expect(await signIn(third)).toEqual({ problem: "wrong-code" });
  expect(await signIn(renewed)).toEqual(SIGNED_IN);
});

test("guesses stop at 5 in 15 minutes and 20 in a day, from any address, and a new password buys no more", async () => {
  const { person, code, signIn } = await enrolled();
  const guess = (_: unknown, index: number) => signInWithPassword(person.email, PASSWORD, `10.0.0.${index}`, "guess");
  for (let round = 0; round < 4; round++) {
    vi.advanceTimersByTime(16 * 60_000);
    const problems = (await Promise.all(Array.from({ length: 6 }, guess))).map(({ problem }) => problem);
    expect(problems.sort()).toEqual(["code-throttled", ...Array(5).fill("wrong-code")]);
  }
  vi.advanceTimersByTime(16 * 60_000);
  const link = await resetSignIn(await admin(), person.id);
  await redeemLink({ token: tokenOfLink(link), password: PASSWORD, repeat: PASSWORD });
  expect(await signIn(code())).toEqual({ problem: "code-throttled" });
  vi.advanceTimersByTime(86_400_000);
  expect(await signIn(code())).toEqual(SIGNED_IN);
});

test("an admin's reset is audited, tells the person and signs them out, and is not a keyholder's to make", async () => {
  const [{ person, code, signIn }, boss] = [await enrolled(), await admin()];
  const { sessionId } = await signIn(code(1));
  const keyholder = await staffOf("ca-861", { rights: RIGHTS });
  await expect(resetAuthenticator(keyholder, person.id)).rejects.toMatchObject({ kind: "forbidden" });
  await resetAuthenticator(boss, person.id);
  expect(await resumeSession(sessionId)).toBeNull();
  expect(await signIn()).toEqual(SIGNED_IN);
  const where = { action: "person.authenticator-reset", subject: person.id, actorId: boss.id };
  expect(await db().auditEntry.count({ where })).toBe(1);
  expect(await db().notice.count({ where: { userId: person.id } })).toBe(1);
});

test("where one is required, removing it holds the session up, and single sign-on is not asked", async () => {
  const { person, code, recoveryCodes, signIn } = await enrolled();
  vi.stubEnv("TERMGATE_REQUIRE_TOTP", "true");
  const { sessionId } = await signIn(code(1));
  const actor = (await resumeSession(sessionId))!;
  await expect(removeAuthenticator(actor, { current: PASSWORD, code: "guess" })).rejects.toThrow("code is wrong");
  await removeAuthenticator(actor, { current: PASSWORD, code: recoveryCodes[0] });
  expect(await resumeSession(sessionId)).toBeNull();
  expect(await resumeSession(sessionId, undefined, { toSetUp: true })).not.toBeNull();
  expect(await resumeSession(await startSession(person, "single sign-on"))).not.toBeNull();
});
