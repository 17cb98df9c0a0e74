import type { Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { auditDraft, findDraft } from "./find-draft";

export async function discardDraft(actor: Actor, id: unknown): Promise<void> {
  const draft = await findDraft(actor, id);
  await db().$transaction(async (tx) => {
    const { count } = await tx.ruleDraft.deleteMany({ where: { id: draft.id } });
    if (count > 0) await auditDraft(tx, actor, draft, "discarded", "Discarded it.");
  });
}
