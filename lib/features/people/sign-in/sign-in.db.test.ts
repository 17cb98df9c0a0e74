import { describe, expect, test } from "vitest";
import { db } from "@/lib/platform/db/client";
import { changePassword } from "../change-password";
import { admin, reviewer, staffOf } from "@/lib/access/testing/actors";
import { PASSWORD } from "../testing/sign-in";
import { endSession, resumeSession, startSession } from "./sessions";
import { signInWithIdentity } from "./sign-in-with-identity";
import { signInWithPassword } from "./sign-in-with-password";
import { ATTEMPT_LIMITS } from "./throttle";

const SIGNED_IN = { sessionId: expect.any(String) };
const minutesAgo = (minutes: number) => new Date(Date.now() - minutes * 60_000);

describe("a password", () => {
  test("is stored as argon2id, and signs in whatever the email's case", async () => {
    const { id, email } = await staffOf("ca-861", { password: PASSWORD });
    expect((await db().user.findUniqueOrThrow({ where: { id } })).passwordHash).toMatch(/^\$argon2id\$/);
    expect(await signInWithPassword(` ${email.toUpperCase()} `, PASSWORD, "192.0.2.1")).toEqual(SIGNED_IN);
    const entry = await db().auditEntry.findFirst({ where: { actorId: id } });
    expect(entry).toMatchObject({ action: "sign-in.succeeded", address: "192.0.2.1", states: ["CA"] });
  });

  test("gives one answer for a wrong password, no password and no account, and stores nothing typed", async () => {
    const [withOne, without] = [await reviewer({ password: PASSWORD }), await reviewer()];
    for (const email of [withOne.email, without.email, "typed-secret@test.example", "typed-secret\0"]) {
      expect(await signInWithPassword(email, "")).toEqual({ problem: "wrong" });
    }
    const stored = await db().$queryRaw`
      SELECT 1 FROM (SELECT a::text FROM "AuditEntry" a UNION SELECT t::text FROM "Throttle" t) s WHERE a LIKE '%typed-secret%'`;
    expect(stored).toEqual([]);
  });

  test("does not open a disabled account", async () => {
    const { id, email } = await reviewer({ password: PASSWORD });
    await db().user.update({ where: { id }, data: { disabledAt: new Date() } });
    expect(await signInWithPassword(email, "another password")).toEqual({ problem: "wrong" });
    expect(await signInWithPassword(email, PASSWORD)).toEqual({ problem: "disabled" });
  });

  test("is throttled even for attempts sent at once, at that address only, until the period ends", async () => {
    const { email } = await reviewer({ password: PASSWORD });
    const outcomes = await Promise.all(Array.from({ length: 14 }, () => signInWithPassword(email, "no", "192.0.2.2")));
    expect(outcomes.filter((outcome) => "problem" in outcome && outcome.problem === "wrong")).toHaveLength(10);
    expect(await signInWithPassword(email, PASSWORD, "192.0.2.2")).toEqual({ problem: "throttled" });
    expect(await signInWithPassword(email, PASSWORD, "192.0.2.3")).toEqual(SIGNED_IN);
    await db().throttle.updateMany({ data: { expire: Date.now() - 1 } });
    expect(await signInWithPassword(email, PASSWORD, "192.0.2.2")).toEqual(SIGNED_IN);
  });

  test.each(["email", "address"] as const)("is throttled by %s alone, and successes do not count", async (counter) => {
    const { email } = await reviewer({ password: PASSWORD });
    await db().throttle.deleteMany();
    await signInWithPassword(email, "no", "192.0.2.4");
    const points = ATTEMPT_LIMITS[counter] - 1;
    await db().throttle.updateMany({ where: { key: { startsWith: `${counter}:` } }, data: { points } });
    expect(await signInWithPassword(email, PASSWORD, "192.0.2.4")).toEqual(SIGNED_IN);
    expect(await signInWithPassword(email, "no", "192.0.2.4")).toEqual({ problem: "wrong" });
    expect(await signInWithPassword(email, PASSWORD, "192.0.2.4")).toEqual({ problem: "throttled" });
  });

  test("is changed only with the current one, which ends the other sessions", async () => {
    const person = await reviewer({ password: PASSWORD });
    const [here, elsewhere] = [await startSession(person, "a password"), await startSession(person, "a password")];
    const actor = (await resumeSession(here))!;
    const change = { current: PASSWORD, password: "a brand new phrase", repeat: "a brand new phrase" };
    await expect(changePassword(actor, { ...change, current: "no" })).rejects.toThrow("not your current password");
    await expect(changePassword(actor, { ...change, repeat: "other" })).rejects.toThrow("The two passwords differ.");
    await expect(changePassword(actor, { ...change, password: "short", repeat: "short" })).rejects.toThrow(
      "at least 12",
    );
    await changePassword(actor, change);
    expect(await resumeSession(here)).not.toBeNull();
    expect(await resumeSession(elsewhere)).toBeNull();
    expect(await signInWithPassword(person.email, PASSWORD)).toEqual({ problem: "wrong" });
    expect(await signInWithPassword(person.email, change.password)).toEqual(SIGNED_IN);
  });
});

describe("a session", () => {
  test("lasts while it is used, and ends after 30 idle minutes, after 12 hours, or on signing out", async () => {
    const person = await reviewer();
    const [idle, old, ended] = await Promise.all([1, 2, 3].map(() => startSession(person, "a password")));
    await db().session.update({ where: { id: idle }, data: { lastSeenAt: minutesAgo(29) } });
    expect(await resumeSession(idle)).toMatchObject({ id: person.id, via: "portal" });
    expect(await db().session.count({ where: { id: idle, lastSeenAt: { gt: minutesAgo(1) } } })).toBe(1);
    await db().session.update({ where: { id: idle }, data: { lastSeenAt: minutesAgo(31) } });
    await db().session.update({ where: { id: old }, data: { createdAt: minutesAgo(721) } });
    await endSession(ended);
    expect(await Promise.all([idle, old, ended].map((id) => resumeSession(id)))).toEqual([null, null, null]);
  });
});

describe("single sign-on", () => {
  const identity = (email: unknown, more = {}) => ({
    issuer: "https://id.example",
    subject: "1",
    email,
    emailVerified: true,
    ...more,
  });

  test("admits nobody who is uninvited, unverified or disabled", async () => {
    const { id, email } = await admin();
    expect(await signInWithIdentity(identity("stranger@test.example"))).toEqual({ problem: "not-invited" });
    expect(await signInWithIdentity(identity(undefined))).toEqual({ problem: "unverified" });
    for (const emailVerified of [false, "false"]) {
      expect(await signInWithIdentity(identity(email, { emailVerified }))).toEqual({ problem: "unverified" });
    }
    await db().user.update({ where: { id }, data: { disabledAt: new Date() } });
    expect(await signInWithIdentity(identity(email))).toEqual({ problem: "disabled" });
  });

  test("ties an account to the first identity that uses it, until the provider changes", async () => {
    const { email } = await admin();
    expect(await signInWithIdentity(identity(email, { emailVerified: undefined }))).toEqual(SIGNED_IN);
    expect(await signInWithIdentity(identity(email, { subject: "2" }))).toEqual({ problem: "other-identity" });
    expect(await signInWithIdentity(identity(email))).toEqual(SIGNED_IN);
    expect(await signInWithIdentity(identity(email, { issuer: "https://new.example", subject: "2" }))).toEqual(
      SIGNED_IN,
    );
  });
});
