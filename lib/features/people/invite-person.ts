import { db } from "@/lib/platform/db/client";
import type { Actor } from "@/lib/access/actor";
import { recordAudit } from "@/lib/access/audit";
import { handOver, issueLink, type HandedLink } from "./password-links/issue-link";
import { authorize } from "@/lib/access/permissions";
import { createUser } from "./create-user";
import { describePerson, readPersonDetails } from "./person-details";

export async function invitePerson(
  manager: Actor,
  input: unknown,
): Promise<HandedLink & { id: string; email: string }> {
  authorize(manager, "people:invite");
  return db().$transaction(async (tx) => {
    const details = await readPersonDetails(tx, manager, input);
    const { id, email } = await createUser(details, tx);
    await recordAudit(tx, manager, {
      action: "person.invited",
      summary: `Invited ${describePerson(details)}.`,
      state: details.states,
      organizationId: details.organizationId,
      subject: id,
    });
    return { id, email, ...handOver(manager, await issueLink(tx, id, "invitation")) };
  });
}
