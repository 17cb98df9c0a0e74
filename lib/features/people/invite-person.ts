import { db } from "@/lib/platform/db/client";
import type { Actor } from "@/lib/access/actor";
import { recordAudit } from "@/lib/access/audit";
import { issueLink, type IssuedLink } from "./password-links/issue-link";
import { authorize } from "@/lib/access/permissions";
import { createUser } from "./create-user";
import { describePerson, readPersonDetails } from "./person-details";

export async function invitePerson(admin: Actor, input: unknown): Promise<IssuedLink & { id: string; email: string }> {
  authorize(admin, "people:manage");
  return db().$transaction(async (tx) => {
    const details = await readPersonDetails(tx, admin, input);
    const { id, email } = await createUser(details, tx);
    await recordAudit(tx, admin, {
      action: "person.invited",
      summary: `Invited ${describePerson(details)}.`,
      state: details.states,
      organizationId: details.organizationId,
      subject: id,
    });
    return { id, email, ...(await issueLink(tx, id, "invitation")) };
  });
}
