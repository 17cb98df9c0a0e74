import { z } from "zod";
import {
  authorize,
  notFound,
  openWindow,
  organizationScope,
  parseInput,
  recordAudit,
  Refusal,
  type Actor,
} from "@/lib/access";
import { notify } from "@/lib/features/notices";
import { describeWindow, type WindowView } from "@/lib/features/windows/describe-window";
import { typedText } from "@/lib/features/windows/typed-text";
import { optionalField } from "@/lib/features/windows/window-input";
import { db, type Transaction } from "@/lib/platform/db/client";
import { dayAt, formatDate, today } from "@/lib/shared/days";
import { listContacts } from "../college/list-contacts";
import { collegeIn } from "../college/open-college";
import { insertMessage } from "../college/write-to-college";
import { hasYetToCertify, loadStandings, type Standing } from "../load-standings";
import { STATUS_LABELS } from "../status";
import { loadBoard } from "./load-board";

const CHOOSE = 'Give a list of college codes, or "late".';

export const reminderInput = z.object({
  colleges: z
    .union([z.literal("late"), z.array(z.string()).min(1, CHOOSE).max(1000)], CHOOSE)
    .describe('Their codes, or "late" for all that are late and have yet to certify.'),
  message: optionalField(typedText("Write a message.")).describe("It joins each college's conversation."),
});

const college = z.object({ college: z.string(), name: z.string() });

export const remindersSchema = z.object({
  reminded: z.array(college),
  skipped: z.array(college.extend({ reason: z.string() })),
});

export type Reminders = z.output<typeof remindersSchema>;

export function isOverdue(standing: Standing): boolean {
  return standing.late && hasYetToCertify(standing);
}

export function wasRemindedToday({ remindedAt }: Standing): boolean {
  return remindedAt !== null && dayAt(new Date(remindedAt)) === today();
}

const REMINDED_TODAY = "A reminder has already gone out today.";

/** Sends each college's staff, and its district's, a notice. A college gets at most one a day. */
export async function remindColleges(actor: Actor, windowId: string, input: unknown): Promise<Reminders> {
  authorize(actor, "review:remind");
  const { colleges, message } = parseInput(reminderInput, input);
  const window = describeWindow(await openWindow(actor, windowId));
  if (window.status === "draft") throw new Refusal("conflict", "This window has not been opened yet.");
  const standings =
    colleges === "late"
      ? (await loadBoard(actor, window)).filter(isOverdue)
      : await loadStandings(db(), window, { ...organizationScope(actor), code: { in: colleges } });
  if (colleges !== "late" && standings.length < new Set(colleges).size) throw notFound("college");
  const contacts = await listContacts(
    actor,
    standings.map(({ organization }) => organization),
  );

  const outcome: Reminders = { reminded: [], skipped: [] };
  for (const [index, standing] of standings.entries()) {
    const named = { college: standing.organization.code, name: standing.organization.name };
    const reason =
      whyNoReminder(standing, contacts[index].length) ??
      (await db().$transaction((tx) => remind(tx, actor, window, standing, message)));
    if (reason) outcome.skipped.push({ ...named, reason });
    else outcome.reminded.push(named);
  }
  return outcome;
}

export function whyNoReminder(standing: Standing, contacts: number): string | undefined {
  if (!hasYetToCertify(standing)) return "The files are already certified.";
  if (wasRemindedToday(standing)) return REMINDED_TODAY;
  return contacts === 0 ? "Nobody there has an account." : undefined;
}

async function remind(
  tx: Transaction,
  actor: Actor,
  window: WindowView,
  standing: Standing,
  message: string | undefined,
): Promise<string | undefined> {
  const { organization, dueOn, status, closedReason, remindedAt } = standing;
  const whose = { windowId: window.id, organizationId: organization.id };
  await tx.reporting.createMany({ data: whose, skipDuplicates: true });
  // Of two reviewers who act at once, only the first finds the row as it was read.
  const { count } = await tx.reporting.updateMany({
    where: { ...whose, remindedAt },
    data: { remindedAt: new Date() },
  });
  if (count === 0) return REMINDED_TODAY;

  const college = collegeIn(window, organization);
  if (message) await insertMessage(tx, actor, college, message);
  await recordAudit(tx, actor, {
    action: "decision.reminded",
    summary: `${window.title}. ${actor.name} reminded ${organization.name}.`,
    organizationId: organization.id,
    subject: window.id,
  });
  const body = [
    `${actor.name} of the state office reminds you that ${organization.name} has yet to certify its files.`,
    `Its status is: ${STATUS_LABELS[status].toLowerCase()}.`,
    closedReason,
    message && "A message is waiting in the portal.",
  ];
  await notify(tx, {
    to: { staffOf: college.staffOf },
    subject: `Reminder: ${window.title} ${dueOn < today() ? "was" : "is"} due on ${formatDate(dueOn)}`,
    body: body.filter(Boolean).join(" "),
    path: college.path,
  });
}
