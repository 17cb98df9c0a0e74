import { z } from "zod";
import { submissionScope, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { VERDICT_PHRASES } from "../announce-result";
import { reminderKey } from "../send-reminders";
import type { OpenedCollege } from "./open-college";

export const eventSchema = z.object({ at: z.iso.datetime(), text: z.string(), submissionId: z.string().nullable() });

export type HistoryEvent = z.output<typeof eventSchema>;

/** The audit entries that a college may read of itself. Downloads, reveals and sign-ins are for admins alone. */
const ACTIONS = [
  ...["certified", "lapsed", "approved", "returned", "explained", "reminded"].map((act) => `decision.${act}`),
  ...["requested", "granted", "refused", "revoked"].map((act) => `decision.waiver-${act}`),
  ...["requested", "given", "refused", "removed"].map((act) => `setting.extension-${act}`),
];

/** What has happened to a college in a window, newest first. */
export async function listHistory(
  actor: Actor,
  { window, organization, staffOf }: OpenedCollege,
): Promise<HistoryEvent[]> {
  const own = { organizationId: organization.id };
  const versions = await db().submission.findMany({
    where: {
      ...submissionScope(actor),
      windowId: window.id,
      OR: [own, { results: { some: { parts: { some: own } } } }],
    },
    select: {
      id: true,
      version: true,
      createdAt: true,
      organization: { select: { id: true, name: true } },
      submitter: { select: { name: true } },
      currentResult: { select: { verdict: true, parts: { where: own, select: { verdict: true } } } },
    },
  });
  const entries = await db().auditEntry.findMany({
    where: {
      action: { in: ACTIONS },
      subject: { in: [window.id, ...versions.map(({ id }) => id)] },
      // A district's extension covers its colleges.
      OR: [
        own,
        { organizationId: { in: staffOf }, action: { in: ["setting.extension-given", "setting.extension-removed"] } },
      ],
    },
    orderBy: { id: "desc" },
  });
  const reminders = await db().notice.groupBy({
    by: ["once"],
    where: { user: { organizationId: { in: staffOf } }, once: { startsWith: reminderKey(window.id, organization.id) } },
    _min: { createdAt: true },
  });

  const events = [
    ...entries.map(({ at, summary, subject }) => ({
      at,
      text: summary.replace(`${window.title}. `, ""),
      submissionId: subject === window.id ? null : subject,
    })),
    ...versions.map(({ id, version, createdAt, organization: sender, submitter, currentResult }) => {
      const isOwn = sender.id === organization.id;
      const verdict = (isOwn ? currentResult : currentResult?.parts[0])?.verdict;
      const sent = `${submitter.name} sent version ${version}${isOwn ? "" : ` from ${sender.name}`}`;
      return { at: createdAt, text: verdict ? `${sent}: ${VERDICT_PHRASES[verdict]}.` : `${sent}.`, submissionId: id };
    }),
    ...reminders.map(({ _min }) => ({
      at: _min.createdAt!,
      text: "The portal sent a reminder of the due date.",
      submissionId: null,
    })),
  ];
  return events.sort((a, b) => +b.at - +a.at).map((event) => ({ ...event, at: event.at.toISOString() }));
}
