import { db } from "@/lib/platform/db/client";
import type { Actor } from "@/lib/access/actor";
import { recordAudit } from "@/lib/access/audit";
import { notFound } from "@/lib/shared/refusal";
import { mayManage } from "../manage-person";
import { can } from "@/lib/access/permissions";
import { isUuid } from "@/lib/access/scope";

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
