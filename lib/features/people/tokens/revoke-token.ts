import { db } from "@/lib/db/client";
import type { Actor } from "../actor";
import { recordAudit } from "../audit";
import { notFound } from "../errors";
import { mayManage } from "../people/manage-person";
import { can } from "../permissions";
import { isUuid } from "../scope";

/** One's own token or, for an admin, that of someone they manage. */
export async function revokeToken(actor: Actor, id: string): Promise<void> {
  await db().$transaction(async (tx) => {
    const token = isUuid(id) && (await tx.apiToken.findUnique({ where: { id }, include: { user: true } }));
    if (!token || (token.userId !== actor.id && !(can(actor, "people:manage") && mayManage(actor, token.user)))) {
      throw notFound("token");
    }
    await tx.apiToken.deleteMany({ where: { id } });
    await recordAudit(tx, actor, {
      action: "person.token-revoked",
      summary: `Revoked the API token “${token.name}” of ${token.user.email}.`,
      state: token.user.states,
      organizationId: token.user.organizationId,
      subject: id,
    });
  });
}
