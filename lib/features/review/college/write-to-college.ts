import { authorize, parseInput, recordAudit, type Actor } from "@/lib/access";
import { notify } from "@/lib/features/notices";
import { db, type Transaction } from "@/lib/platform/db/client";
import { commentInput } from "../add-comment";
import { insertComment } from "../insert-comment";
import { openCollege, type OpenedCollege } from "./open-college";

export const messageInput = commentInput.pick({ text: true });

/** Adds to a college's conversation in a window, whether or not it has sent anything. */
export async function writeToCollege(
  actor: Actor,
  windowId: string,
  code: string,
  input: unknown,
): Promise<{ id: string }> {
  authorize(actor, "comment:write");
  const { text } = parseInput(messageInput, input);
  return db().$transaction(async (tx) => {
    const college = await openCollege(tx, actor, windowId, code);
    const { window, organization, staffOf, path } = college;
    const id = await insertMessage(tx, actor, college, text);
    await recordAudit(tx, actor, {
      action: "decision.commented",
      summary: `${window.title}. Wrote a message for ${organization.name}.`,
      organizationId: organization.id,
      subject: window.id,
    });
    await notify(tx, {
      to: { staffOf, reviewersOf: actor.role === "staff" ? window.state : undefined, except: actor.id },
      subject: `New message on ${window.title}`,
      body: `${actor.name} wrote about ${organization.name}.`,
      path: `${path}#thread`,
    });
    return { id };
  });
}

/** It is filed under the college's newest version, if there is one. */
export async function insertMessage(
  tx: Transaction,
  actor: Actor,
  { window, organization }: OpenedCollege,
  text: string,
): Promise<string> {
  const whose = { windowId: window.id, organizationId: organization.id };
  const reporting = await tx.reporting.findUnique({ where: { windowId_organizationId: whose } });
  return insertComment(tx, actor, { ...whose, submissionId: reporting?.latestSubmissionId ?? null, text });
}
