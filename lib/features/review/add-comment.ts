import { z } from "zod";
import { authorize, notFound, openSubmission, parseInput, recordAudit, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { notify } from "@/lib/features/notices";
import { windowTitle } from "@/lib/features/windows/describe-window";
import { findAudiences } from "./get-thread";
import { insertComment } from "./insert-comment";
import { typedText } from "@/lib/features/windows/typed-text";

export const commentInput = z.object({
  text: typedText("Write a message."),
  college: z
    .string()
    .optional()
    .describe(
      "In a district's submission, the code of the college that may read it. By default the caller's own, else the sender.",
    ),
});

export async function addComment(actor: Actor, submissionId: string, input: unknown): Promise<{ id: string }> {
  authorize(actor, "comment:write");
  const { text, college } = parseInput(commentInput, input);
  return db().$transaction(async (tx) => {
    const opened = await openSubmission(actor, submissionId, tx);
    const audience = (await findAudiences(tx, actor, opened)).find(({ code }) => !college || code === college);
    if (!audience) throw notFound("college");
    const { window, version, organizationId: senderId } = opened.submission;
    const id = await insertComment(tx, actor, { windowId: window.id, submissionId, organizationId: audience.id, text });
    await recordAudit(tx, actor, {
      action: "decision.commented",
      summary: `${windowTitle(window)}. Wrote a message on version ${version} for ${audience.name}.`,
      organizationId: audience.id,
      subject: submissionId,
    });
    await notify(tx, {
      to: {
        staffOf: [audience.id, senderId],
        reviewersOf: actor.role === "staff" ? window.state : undefined,
        except: actor.id,
      },
      subject: `New message on ${windowTitle(window)}`,
      body: `${actor.name} wrote about version ${version} for ${audience.name}.`,
      path: `/submissions/${submissionId}#thread`,
    });
    return { id };
  });
}
