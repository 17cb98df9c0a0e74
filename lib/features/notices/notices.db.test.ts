import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { findLink } from "@/lib/features/people/password-links/find-link";
import { requestReset } from "@/lib/features/people/password-links/request-reset";
import { setEmailPreference } from "@/lib/features/people/account";
import { invitePerson } from "@/lib/features/people/invite-person";
import { admin, reviewer, staffOf } from "@/lib/access/testing/actors";
import { PASSWORD, tokenOfLink } from "@/lib/features/people/testing/sign-in";
import { db } from "@/lib/platform/db/client";
import { startWorker, type Worker } from "@/lib/runtime/worker/start-worker";
import { emailNotice } from "./email-notice";
import { countUnreadNotices, listNotices } from "./list-notices";
import { markNoticesRead } from "./mark-notices-read";
import { markNoticesSeen } from "./mark-notices-seen";
import { notify } from "./notify";
import { startMailServer } from "@/lib/platform/mail/testing/start-mail-server";

const words = { subject: "A verdict", body: "It is in." };

describe("without SMTP", () => {
  test("a notice reaches its audience in the portal, once each, and nobody else", async () => {
    const people = [
      await staffOf("ca-861"),
      await reviewer({ states: ["CA"] }),
      await staffOf("ca-861"),
      await staffOf("ca-862"),
      await staffOf("ca-860"),
      await reviewer({ states: ["WA"] }),
      await admin(),
    ];
    const to = { userIds: [people[0].id], staffOf: ["ca-861"], reviewersOf: "CA", except: people[2].id };
    await notify(db(), { to, ...words, once: "due" });
    await notify(db(), { to, ...words, once: "due" });
    await notify(db(), { to: {}, ...words });
    expect(await Promise.all(people.map(countUnreadNotices))).toEqual([1, 1, 0, 0, 0, 0, 0]);
  });

  test("marking as read spares what came after the page was shown", async () => {
    const person = await reviewer();
    await db().notice.create({ data: { ...words, userId: person.id, createdAt: "2020-01-01T00:00:00Z" } });
    await notify(db(), { to: { userIds: [person.id] }, ...words });
    await markNoticesRead(person, { until: "2020-01-02T00:00:00Z" });
    expect((await listNotices(person, {})).notices.map(({ read }) => read)).toEqual([false, true]);
  });

  test("seeing a page marks one's own notices that lead to it, once", async () => {
    const people = [await reviewer(), await reviewer()];
    for (const path of ["/submissions/1", "/submissions/1#thread", "/submissions/12"]) {
      await notify(db(), { to: { userIds: people.map(({ id }) => id) }, ...words, path });
    }
    expect(await markNoticesSeen(people[0], "/submissions/1")).toHaveLength(2);
    expect(await markNoticesSeen(people[0], "/submissions/1")).toEqual([]);
    expect(await Promise.all(people.map(countUnreadNotices))).toEqual([1, 3]);
  });
});

describe("with SMTP", () => {
  let mail: Awaited<ReturnType<typeof startMailServer>>;
  let worker: Worker;
  const received = (email: string) => vi.waitUntil(() => mail.sentTo(email)[0], { timeout: 30_000 });

  beforeAll(async () => {
    mail = await startMailServer();
    for (const [name, value] of Object.entries(mail.env)) vi.stubEnv(name, value);
    worker = await startWorker();
  });
  afterAll(async () => {
    await worker.stop();
    await mail.stop();
  });

  test("the queue sends plain text in which typed text stays text, and only for what was committed and wanted", async () => {
    const [person, unwilling, undone] = [await reviewer(), await reviewer(), await reviewer()];
    await setEmailPreference(unwilling, {});
    const rolledBack = db().$transaction(async (tx) => {
      await notify(tx, { to: { userIds: [undone.id] }, ...words });
      throw new Error("The act failed.");
    });
    await expect(rolledBack).rejects.toThrow();
    await notify(db(), { to: { userIds: [unwilling.id] }, ...words });
    await notify(db(), {
      to: { userIds: [person.id] },
      subject: "Cañada <b>\r\nBcc: other@test.example",
      body: "<b>Bold</b>\r\n.\r\nStill here",
      path: "/home",
    });

    const message = await received(person.email);
    expect(message).toMatchObject({
      subject: "Cañada <b> Bcc: other@test.example",
      html: false,
      recipients: [person.email],
    });
    expect(message.text).toContain("<b>Bold</b>\n.\nStill here\n\nhttp://127.0.0.1:3000/home");
    expect(mail.messages).toHaveLength(1);
    expect(await countUnreadNotices(unwilling)).toBe(1);
  });

  test("an email that the server refuses fails its job, and a retry sends it once", async () => {
    const person = await reviewer();
    const { id } = await db().notice.create({ data: { ...words, userId: person.id } });
    mail.refusing = true;
    await expect(emailNotice(id)).rejects.toThrow("Try again later");
    mail.refusing = false;
    await emailNotice(id);
    await emailNotice(id);
    expect(mail.sentTo(person.email)).toHaveLength(1);
  });

  test("an invitation's link arrives, and is not kept in the queue", async () => {
    const link = await invitePerson(await admin(), {
      name: "New",
      email: "new@test.example",
      role: "reviewer",
      states: ["CA"],
    });
    expect((await received("new@test.example")).text).toContain(link.url);
    const jobs = await db().$queryRaw`SELECT data FROM pgboss.job WHERE name = 'email'`;
    expect(JSON.stringify(jobs)).not.toContain(link.url.slice(-40));
  });

  test("a forgotten password brings a link only to an account that has one, three times at most", async () => {
    const [person, passwordless] = [await reviewer({ password: PASSWORD }), await reviewer()];
    for (const email of ["stranger@test.example", passwordless.email, person.email]) await requestReset({ email });
    const url = /http\S+/.exec((await received(person.email)).text!)![0];
    expect(await findLink(tokenOfLink({ url }))).toMatchObject({ userId: person.id, purpose: "reset" });
    expect([...mail.sentTo("stranger@test.example"), ...mail.sentTo(passwordless.email)]).toEqual([]);
    await requestReset(person);
    await requestReset(person);
    await expect(requestReset(person)).rejects.toMatchObject({ status: 429 });
  });
});
