import { describe, expect, test } from "vitest";
import { staffOf } from "@/lib/access/testing/actors";
import { setExtension } from "@/lib/features/windows/set-extension";
import { setWindowStatus } from "@/lib/features/windows/set-window-status";
import { db } from "@/lib/platform/db/client";
import { addDays, today } from "@/lib/shared/days";
import { exportContacts } from "../board/export-board";
import { getBoard } from "../board/get-board";
import { groupBoard } from "../board/group-board";
import { remindColleges } from "../board/remind-colleges";
import { certifySubmission } from "../certify-submission";
import { decideSubmission } from "../decide-submission";
import { getThread } from "../get-thread";
import { sendReminders } from "../send-reminders";
import { noticesOf, startTerm } from "../testing/term";
import { decideExtension } from "./decide-extension";
import { getCollege } from "./get-college";
import { requestExtension } from "./request-extension";
import { writeToCollege } from "./write-to-college";

const overdue = { dueOn: addDays(today(), -2) };
const agreed = { acknowledgeWarnings: true };
const asking = { until: addDays(today(), 7), reason: "Our system is down." };
const codes = (colleges) => colleges.map(({ college }) => college);

test("a college that has sent nothing has contacts and a conversation, which its first version takes up", async () => {
  const { college, otherCollege, district, reviewer, windowId, send } = await startTerm();
  await writeToCollege(reviewer, windowId, "861", { text: "How is it going?" });
  expect((await noticesOf(college)).at(-1).path).toBe(`/windows/${windowId}/colleges/861#thread`);
  const emailsFor = async (actor) => (await getCollege(actor, windowId, "861")).contacts.map(({ email }) => email);
  expect(await emailsFor(reviewer)).toEqual([college.email, district.email]);
  expect(await emailsFor(college)).toEqual([college.email]);
  await expect(getCollege(otherCollege, windowId, "861")).rejects.toMatchObject({ status: 404 });
  await expect(getCollege(college, windowId, "860")).rejects.toMatchObject({ status: 404 });
  expect((await getThread(college, (await send(college)).id)).comments).toMatchObject([
    { version: 0, text: "How is it going?" },
  ]);
});

test("a college's history holds its own part of its district's acts, and no download or other college", async () => {
  const { college, district, reviewer, windowId, send } = await startTerm(overdue);
  await sendReminders();
  const { id } = await send(district);
  await certifySubmission(district, id, agreed);
  await decideSubmission(reviewer, id, { decision: "returned", comment: "Why?" });
  await exportContacts(reviewer, windowId, {});
  expect((await getCollege(college, windowId, "861")).history.map(({ text }) => text)).toEqual([
    "First Reviewer returned version 1 for Cypress College.",
    expect.stringMatching(/^Certified version 1 for Cypress College, late/),
    expect.stringMatching(/sent version 1 from North Orange.*: accepted/),
    "The portal sent a reminder of the due date.",
  ]);
});

describe("reminders", () => {
  test("reach the late who have yet to certify, once a day, and say whom they could not reach", async () => {
    const { college, otherCollege, district, reviewer, otherReviewer, windowId, send } = await startTerm(overdue);
    await certifySubmission(otherCollege, (await send(otherCollege)).id, agreed);
    const all = { colleges: "late", message: "Call us about 523-44-9876." };
    const outcomes = await Promise.all([reviewer, otherReviewer].map((one) => remindColleges(one, windowId, all)));
    const reminded = outcomes.flatMap(({ reminded }) => codes(reminded));
    expect(reminded.filter((code) => code.startsWith("86"))).toContain("861");
    expect([reminded.includes("862"), new Set(reminded).size]).toEqual([false, reminded.length]);
    expect(outcomes[0].skipped).toContainEqual(
      expect.objectContaining({ college: "111", reason: "Nobody there has an account." }),
    );

    const heard = async (actor) =>
      (await noticesOf(actor)).filter(
        ({ subject, body }) => subject.startsWith("Reminder") && body.includes("Cypress"),
      );
    expect([await heard(college), await heard(district)]).toMatchObject([
      [{ body: expect.not.stringContaining("Call us") }],
      [{}],
    ]);
    expect((await getCollege(college, windowId, "861")).comments).toMatchObject([
      { text: "Call us about ***********." },
    ]);

    await db().reporting.updateMany({
      where: { windowId },
      data: { remindedAt: new Date(Date.now() - 2 * 86_400_000) },
    });
    const { reminded: again, skipped } = await remindColleges(reviewer, windowId, { colleges: ["861", "862"] });
    expect([codes(again), codes(skipped)]).toEqual([["861"], ["862"]]);
  });

  test("go to nobody when a code is unknown, or nobody is late", async () => {
    const { college, reviewer, windowId } = await startTerm();
    await expect(remindColleges(reviewer, windowId, { colleges: ["861", "080"] })).rejects.toMatchObject({
      status: 404,
    });
    expect(await remindColleges(reviewer, windowId, { colleges: "late" })).toEqual({ reminded: [], skipped: [] });
    expect(await noticesOf(college)).toEqual([]);
  });
});

describe("an extension that a college asks for", () => {
  test("moves nothing until an admin grants it, and then opens a closed window", async () => {
    const { college, reviewer, admin, windowId, send, standingOf } = await startTerm(overdue);
    await setWindowStatus(admin, { windowId, status: "closed" });
    await expect(
      requestExtension(college, windowId, "861", { ...asking, until: addDays(today(), -1) }),
    ).rejects.toThrow("or a later day");
    await requestExtension(college, windowId, "861", asking);
    await expect(requestExtension(college, windowId, "861", asking)).rejects.toThrow("already awaits a decision");
    expect((await noticesOf(admin)).at(-1).subject).toMatch(/^Cypress College asks for an extension/);
    expect((await getCollege(admin, windowId, "861")).extensionRequest).toMatchObject(asking);
    expect((await getBoard(reviewer, windowId)).rows[0]).toMatchObject({ askedUntil: asking.until, late: true });
    await expect(send(college)).rejects.toThrow("closed");

    await expect(decideExtension(reviewer, windowId, "861", { decision: "granted" })).rejects.toMatchObject({
      status: 403,
    });
    await decideExtension(admin, windowId, "861", { decision: "granted" });
    await send(college);
    expect(await standingOf("861")).toMatchObject({ dueOn: asking.until, askedUntil: null, late: false });
    await expect(decideExtension(admin, windowId, "861", { decision: "refused", answer: "No." })).rejects.toThrow(
      "No request",
    );
  });

  test("is refused with an answer, or settled by its district's", async () => {
    const { college, admin, windowId, standingOf } = await startTerm(overdue);
    await requestExtension(college, windowId, "861", asking);
    await expect(decideExtension(admin, windowId, "861", { decision: "refused" })).rejects.toThrow("Say why");
    await decideExtension(admin, windowId, "861", { decision: "refused", answer: "Too long." });
    const { standing, comments } = await getCollege(college, windowId, "861");
    expect([standing.dueOn, standing.askedUntil, comments.map(({ text }) => text)]).toEqual([
      overdue.dueOn,
      null,
      [asking.reason, "Too long."],
    ]);

    await requestExtension(college, windowId, "861", asking);
    for (const [extendedTo, askedUntil] of [
      [today(), asking.until],
      [asking.until, null],
    ]) {
      await setExtension(admin, { windowId, organizationId: "ca-860", extendedTo });
      expect((await standingOf("861")).askedUntil).toBe(askedUntil);
    }
  });
});

test("contacts are exported as the board is filtered, without the disabled, and a college with none keeps a row", async () => {
  const { college, reviewer, windowId } = await startTerm();
  const gone = await staffOf("ca-861");
  await db().user.update({ where: { id: gone.id }, data: { disabledAt: new Date() } });
  const exported = async (q) => {
    const [headings, ...rows] = (await exportContacts(reviewer, windowId, { q })).rows;
    return rows.map((row) => row[headings.indexOf("Email")]);
  };
  expect(await exported("Cypress")).toContain(college.email);
  expect(await exported("Cypress")).not.toContain(gone.email);
  expect(await exported("111")).toEqual([undefined]);
});

test("the board's groups hold every row once", async () => {
  const { college, reviewer, windowId, send } = await startTerm();
  await certifySubmission(college, (await send(college)).id, agreed);
  const { rows } = await getBoard(reviewer, windowId);
  expect(groupBoard(rows, "status").map((group) => [group.key, group.rows.length])).toEqual([
    ["certified", 1],
    ["not_started", rows.length - 1],
  ]);
  const districts = groupBoard(rows, "district");
  expect(districts.flatMap((group) => group.rows)).toHaveLength(rows.length);
  expect(districts.find(({ key }) => key === "ca-860").rows.map(({ organization }) => organization.code)).toEqual(
    expect.arrayContaining(["861", "862"]),
  );
});
