import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { db } from "@/lib/platform/db/client";
import { findActor } from "@/lib/access/actor";
import { findLink } from "./password-links/find-link";
import { redeemLink } from "./password-links/redeem-link";
import { resumeSession, startSession } from "./sign-in/sessions";
import { signInWithPassword } from "./sign-in/sign-in-with-password";
import { admin, reviewer, staffOf } from "@/lib/access/testing/actors";
import { PASSWORD, tokenOfLink } from "./testing/sign-in";
import { authenticateToken } from "./tokens/authenticate-token";
import { createToken } from "./tokens/create-token";
import { createAdmin } from "./create-admin";
import { invitePerson } from "./invite-person";
import { getPerson, listPeople } from "./list-people";
import { resetSignIn, resetSignInAsOperator } from "./reset-sign-in";
import { setDisabled } from "./set-disabled";
import { updatePerson } from "./update-person";

const newcomer = (more = {}) => ({
  name: "New Person",
  email: `${randomUUID()}@test.example`,
  role: "staff",
  organizationId: "ca-861",
  ...more,
});
const redeem = (link: { url: string }) =>
  redeemLink({ token: tokenOfLink(link), password: PASSWORD, repeat: PASSWORD });

describe("an invitation", () => {
  test("works once, even when used twice at the same moment", async () => {
    const boss = await admin();
    const link = await invitePerson(boss, newcomer());
    expect(await getPerson(boss, link.id)).toMatchObject({ status: "invited", states: ["CA"] });
    const outcomes = await Promise.allSettled([redeem(link), redeem(link)]);
    expect(outcomes.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
    expect(await signInWithPassword(link.email, PASSWORD)).toHaveProperty("sessionId");
    expect(await getPerson(boss, link.id)).toMatchObject({ status: "active" });
  });

  test("needs its signature, and ends when it expires, is replaced, or its address changes", async () => {
    const [boss, details] = [await admin(), newcomer()];
    const first = await invitePerson(boss, details);
    const stored = await db().passwordLink.findUniqueOrThrow({ where: { userId: first.id } });
    for (const token of [stored.id, `${stored.id}_${"0".repeat(40)}`, "", "é"])
      expect(await findLink(token)).toBeNull();

    const second = await resetSignIn(boss, first.id);
    await expect(redeem(first)).rejects.toThrow("used or has expired");
    await db().passwordLink.update({ where: { userId: first.id }, data: { expiresAt: new Date() } });
    await expect(redeem(second)).rejects.toThrow("used or has expired");
    const third = await resetSignIn(boss, first.id);
    await updatePerson(boss, first.id, { ...details, email: "corrected@test.example" });
    await expect(redeem(third)).rejects.toThrow("used or has expired");
  });

  test("names each field that is wrong", async () => {
    const boss = await admin();
    const fieldsOf = (details: object) => invitePerson(boss, details).catch((error) => Object.keys(error.fields));
    expect(await fieldsOf(newcomer({ name: " ", email: "nobody" }))).toEqual(["name", "email"]);
    expect(await fieldsOf(newcomer({ email: boss.email.toUpperCase() }))).toEqual(["email"]);
    expect(await fieldsOf(newcomer({ organizationId: "" }))).toEqual(["organizationId"]);
    expect(await fieldsOf(newcomer({ role: "reviewer" }))).toEqual(["states"]);
  });
});

describe("an admin of one state", () => {
  test("cannot give the other, even to themselves", async () => {
    const boss = await admin({ states: ["CA"] });
    await expect(invitePerson(boss, newcomer({ organizationId: "wa-080" }))).rejects.toThrow("Choose where");
    await expect(invitePerson(boss, newcomer({ role: "reviewer", states: ["WA"] }))).rejects.toThrow("only the states");
    await expect(updatePerson(boss, boss.id, { ...boss, states: ["CA", "WA"] })).rejects.toThrow("only the states");
  });

  test("cannot see the other's people, nor take over someone who has both", async () => {
    const [boss, other, both] = [await admin({ states: ["CA"] }), await staffOf("wa-080"), await reviewer()];
    await expect(getPerson(boss, other.id)).rejects.toMatchObject({ status: 404 });
    expect((await listPeople(boss, { q: other.email })).total).toBe(0);
    expect((await listPeople(boss, { q: both.email })).people).toMatchObject([{ manageable: false }]);
    await expect(resetSignIn(boss, both.id)).rejects.toMatchObject({ status: 403 });
    await expect(updatePerson(boss, both.id, { ...both, states: ["CA"] })).rejects.toMatchObject({ status: 403 });
  });
});

test("a change of role holds from the next request, and is in the audit log", async () => {
  const [boss, person] = [await admin(), await reviewer({ canRevealProtected: true })];
  const session = await startSession(person, "a password");
  await updatePerson(boss, person.id, { ...person, role: "staff", organizationId: "ca-862" });
  expect(await resumeSession(session)).toMatchObject({
    role: "staff",
    states: ["CA"],
    organization: { code: "862" },
    canRevealProtected: false,
  });
  const entry = await db().auditEntry.findFirstOrThrow({ where: { subject: person.id, actorId: boss.id } });
  expect(entry.summary).toMatch(
    /State reviewer of CA and WA, may reveal protected values to .*College staff of ca-862/,
  );
});

test("disabling ends sessions and tokens for good", async () => {
  const [boss, person] = [await admin(), await staffOf("ca-861")];
  const [session, token] = [await startSession(person, "a password"), await createToken(person, { name: "Job" })];
  await setDisabled(boss, person.id, true);
  expect(await findActor({ id: person.id })).toBeNull();
  await setDisabled(boss, person.id, false);
  expect(await findActor({ id: person.id })).not.toBeNull();
  expect([await resumeSession(session), await authenticateToken(token)]).toEqual([null, null]);
});

test("a reset ends the old password and sessions, and its link lifts a throttle", async () => {
  const [boss, person] = [await admin(), await staffOf("ca-861", { password: PASSWORD })];
  const session = await startSession(person, "a password");
  const link = await resetSignIn(boss, person.id);
  expect(await resumeSession(session)).toBeNull();
  for (let attempt = 0; attempt < 10; attempt++) {
    expect(await signInWithPassword(person.email, PASSWORD)).toEqual({ problem: "wrong" });
  }
  await redeem(link);
  expect(await signInWithPassword(person.email, PASSWORD)).toHaveProperty("sessionId");
});

test("a state keeps an admin who can sign in, even when two remove each other at once", async () => {
  await db().user.updateMany({ where: { role: "admin" }, data: { disabledAt: new Date() } });
  const first = await admin({ password: PASSWORD });
  await invitePerson(first, newcomer({ role: "admin", states: ["CA", "WA"] }));
  await expect(updatePerson(first, first.id, { ...first, role: "reviewer" })).rejects.toThrow(
    "no admin who can sign in",
  );
  await expect(updatePerson(first, first.id, { ...first, states: ["CA"] })).rejects.toThrow("leave WA");
  await expect(setDisabled(first, first.id, true)).rejects.toThrow("your own account");

  const second = await admin({ password: PASSWORD });
  const outcomes = await Promise.allSettled([setDisabled(first, second.id, true), setDisabled(second, first.id, true)]);
  expect(outcomes.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
});

test("the operator makes an admin, and recovers an account", async () => {
  const email = "first@test.example";
  await expect(createAdmin({ email, name: "First", states: ["OR"] })).rejects.toThrow("A state is CA or WA.");
  await redeem(await createAdmin({ email, name: "First", states: ["wa"] }));
  expect(await findActor({ email })).toMatchObject({ role: "admin", states: ["WA"] });
  await expect(createAdmin({ email, name: "First" })).rejects.toThrow("already has an account");
  expect(await findLink(tokenOfLink(await resetSignInAsOperator(email)))).toMatchObject({ purpose: "reset" });
});

test("a search takes % and _ as they are typed", async () => {
  const boss = await admin({ name: "100%_sure" });
  expect((await listPeople(boss, { q: "%_" })).people.map(({ id }) => id)).toEqual([boss.id]);
});
