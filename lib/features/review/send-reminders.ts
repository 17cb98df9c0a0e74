import { db } from "@/lib/platform/db/client";
import { formatDate } from "@/lib/shared/days";
import { notify } from "@/lib/features/notices";
import { hasYetToCertify, loadStandings, type Standing } from "./load-standings";
import { STATUS_LABELS } from "./status";
import { columnOfDay, daysBetween, today } from "@/lib/shared/days";
import { describeWindow, type WindowView } from "@/lib/features/windows/describe-window";

/** Each is sent once for a due date, on the first run within its span of days before it. */
const REMINDERS = [
  { name: "week", from: 7, to: 2 },
  { name: "eve", from: 1, to: 0 },
  { name: "late", from: -1, to: -7 },
];

/** Reminds those who must report and have not certified, and their districts. Safe to run as often as wished. */
export async function sendReminders(): Promise<void> {
  const extended = { reportings: { some: { extendedTo: { gte: columnOfDay(today()) } } } };
  const windows = await db().window.findMany({
    where: { OR: [{ status: "open" }, { status: "closed", ...extended }] },
  });
  for (const window of windows.map(describeWindow)) {
    const standings = await loadStandings(db(), window, {
      reportings: { some: { windowId: window.id, required: true } },
    });
    for (const standing of standings) {
      if (!standing.closedReason && hasYetToCertify(standing)) await remind(window, standing);
    }
  }
}

/** Starts the `once` of each of these notices. */
export function reminderKey(windowId: string, organizationId: string): string {
  return `reminder/${windowId}/${organizationId}/`;
}

async function remind(window: WindowView, { organization, dueOn, status }: Standing): Promise<void> {
  const daysLeft = daysBetween(today(), dueOn);
  const reminder = REMINDERS.find(({ from, to }) => daysLeft <= from && daysLeft >= to);
  if (!reminder) return;
  const { id, districtId, name } = organization;
  await db().$transaction((tx) =>
    notify(tx, {
      to: { staffOf: districtId ? [id, districtId] : [id] },
      subject: `The due date for ${window.title} ${daysLeft < 0 ? "was" : "is"} ${formatDate(dueOn)}`,
      body:
        `${name} has not certified its files. Its status is: ${STATUS_LABELS[status].toLowerCase()}. ` +
        "A certification after the end of the due date, Pacific time, is marked late.",
      path: "/home",
      once: `${reminderKey(window.id, id)}${dueOn}/${reminder.name}`,
    }),
  );
}
