import { afterEach, expect, test, vi } from "vitest";
import type { Actor } from "@/lib/access";
import { certifySubmission } from "./certify-submission";
import { noticesOf, startTerm } from "./testing/term";
import { sendReminders } from "./send-reminders";
import { setExtension } from "@/lib/features/windows/set-extension";
import { setRequiredReporters } from "@/lib/features/windows/set-required-reporters";

afterEach(() => vi.useRealTimers());

async function remindersOf(actor: Actor) {
  return (await noticesOf(actor)).filter(({ once }) => once).map(({ subject }) => subject.replace(/^.* files /, ""));
}

async function runOn(...days: string[]) {
  for (const day of days) {
    vi.setSystemTime(`${day}T20:00:00Z`);
    await Promise.all([sendReminders(), sendReminders()]);
  }
}

test("a college that has not certified is reminded once a week before, once the day before, and once when late", async () => {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date("2027-01-10T20:00:00Z") });
  const { college, otherCollege, district, admin, windowId, send } = await startTerm({ dueOn: "2027-01-31" });
  await setRequiredReporters(admin, { windowId, organizationIds: ["ca-861", "ca-862"] });
  await certifySubmission(otherCollege, (await send(otherCollege)).id, { acknowledgeWarnings: true });

  await runOn("2027-01-23");
  expect(await remindersOf(college)).toEqual([]);
  await runOn("2027-01-24", "2027-01-29");
  expect(await remindersOf(college)).toHaveLength(1);
  await runOn("2027-01-30", "2027-01-31", "2027-02-01", "2027-02-02");
  expect(await remindersOf(college)).toEqual(["is Jan 31, 2027", "is Jan 31, 2027", "was Jan 31, 2027"]);
  expect(await remindersOf(district)).toHaveLength(3);
  expect(await remindersOf(otherCollege)).toEqual([]);

  await setExtension(admin, { windowId, organizationId: "ca-861", extendedTo: "2027-02-10" });
  await runOn("2027-02-03");
  expect((await remindersOf(college)).slice(3)).toEqual(["is Feb 10, 2027"]);
});
