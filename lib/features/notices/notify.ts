import type { Transaction } from "@/lib/platform/db/client";
import type { Prisma } from "@/lib/platform/db/generated/client";
import { enqueue } from "@/lib/platform/queue";
import { emailSettings } from "@/lib/platform/mail/email-settings";

/** Everyone named by any of these, once each. */
export interface Audience {
  userIds?: readonly string[];
  /** Organization ids. A district's id means the district's own staff, not its colleges'. */
  staffOf?: readonly string[];
  /** A state. */
  reviewersOf?: string;
  adminsOf?: string;
  /** Whoever caused the notice, and needs none. */
  except?: string;
}

/** Plain text with no student data, since it also goes out by email. */
export interface NewNotice {
  to: Audience;
  subject: string;
  body: string;
  /** The page that it is about. */
  path?: string;
  /** Whoever has had a notice with this key gets no second one. */
  once?: string;
}

/** Shows a notice in the portal and, where SMTP is set up, queues its email. Both stand or fall with `tx`. */
export async function notify(tx: Transaction, { to, ...notice }: NewNotice): Promise<void> {
  const users = await tx.user.findMany({ where: audienceFilter(to), select: { id: true, wantsEmail: true } });
  const created = await tx.notice.createManyAndReturn({
    data: users.map(({ id }) => ({ ...notice, userId: id })),
    select: { id: true, userId: true },
    skipDuplicates: true,
  });
  if (!emailSettings()) return;
  const byEmail = new Set(users.filter(({ wantsEmail }) => wantsEmail).map(({ id }) => id));
  for (const { id, userId } of created) if (byEmail.has(userId)) await enqueue(tx, "email", { noticeId: id });
}

function audienceFilter({
  userIds = [],
  staffOf = [],
  reviewersOf,
  adminsOf,
  except,
}: Audience): Prisma.UserWhereInput {
  const anyOf: Prisma.UserWhereInput[] = [
    { id: { in: [...userIds] } },
    { role: "staff", organizationId: { in: [...staffOf] } },
  ];
  if (reviewersOf) anyOf.push({ role: "reviewer", states: { has: reviewersOf } });
  if (adminsOf) anyOf.push({ role: "admin", states: { has: adminsOf } });
  return { disabledAt: null, id: { not: except }, OR: anyOf };
}
