import { authorize, openSubmission, organizationScope, type Actor, type OpenedSubmission } from "@/lib/access";
import { db, type Transaction } from "@/lib/platform/db/client";
import type { Organization } from "@/lib/platform/db/generated/client";
import type { Decision, Role } from "@/lib/platform/db/generated/enums";
import { unsealText } from "@/lib/features/windows/typed-text";

export interface ThreadComment {
  id: string;
  /** The code of the college or district whose conversation it is. */
  college: string;
  /** 0 when the college had sent nothing yet. */
  version: number;
  author: { name: string; role: Role };
  text: string;
  decision: Decision | null;
  createdAt: string;
}

export interface Thread {
  /** Whose conversations the caller can join here. The first is the default. */
  audiences: { college: string; name: string }[];
  comments: ThreadComment[];
}

/** A conversation follows its college through every version in the window, oldest comment first. */
export async function getThread(actor: Actor, submissionId: string): Promise<Thread> {
  authorize(actor, "submission:read");
  const opened = await openSubmission(actor, submissionId);
  const audiences = await findAudiences(db(), actor, opened);
  return readThread(opened.submission.windowId, audiences);
}

/** The caller has checked that each of `audiences` is in scope. */
export async function readThread(
  windowId: string,
  audiences: readonly Pick<Organization, "id" | "code" | "name">[],
): Promise<Thread> {
  const comments = await db().comment.findMany({
    where: { windowId, organizationId: { in: audiences.map(({ id }) => id) } },
    include: {
      author: { select: { name: true, role: true } },
      organization: { select: { code: true } },
      submission: { select: { version: true } },
    },
    orderBy: { createdAt: "asc" },
  });
  return {
    audiences: audiences.map(({ code, name }) => ({ college: code, name })),
    comments: await Promise.all(
      comments.map(async ({ id, organization, submission, author, sealedText, decision, createdAt }) => ({
        id,
        college: organization.code,
        version: submission?.version ?? 0,
        author,
        text: await unsealText(sealedText, id),
        decision,
        createdAt: createdAt.toISOString(),
      })),
    ),
  };
}

/** The sender, then the colleges in its set, as far as the caller reaches them. */
export async function findAudiences(
  tx: Transaction,
  actor: Actor,
  { submission }: OpenedSubmission,
): Promise<Organization[]> {
  const organizations = await tx.organization.findMany({
    where: {
      ...organizationScope(actor),
      OR: [{ id: submission.organizationId }, { parts: { some: { result: { submissionId: submission.id } } } }],
    },
    orderBy: { code: "asc" },
  });
  const isSender = ({ id }: Organization): boolean => id === submission.organizationId;
  return [...organizations.filter(isSender), ...organizations.filter((one) => !isSender(one))];
}
