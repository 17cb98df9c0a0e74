import { type Actor, authorize, isUuid, notFound, recordAudit, Refusal } from "@/lib/access";
import { db, type Transaction } from "@/lib/platform/db/client";
import type { RuleDraft } from "@/lib/platform/db/generated/client";

/** `revision` is the one that the admin was looking at, where it matters. */
export async function findDraft(actor: Actor, id: unknown, revision?: number): Promise<RuleDraft> {
  authorize(actor, "rules:manage");
  const where = { id: String(id), state: { in: [...actor.states] } };
  const draft = isUuid(where.id) && (await db().ruleDraft.findFirst({ where }));
  if (!draft) throw notFound("draft");
  if (revision !== undefined && revision !== draft.revision) throw changedMeanwhile();
  return draft;
}

export function changedMeanwhile(): Refusal {
  return new Refusal("conflict", "Someone changed this draft a moment ago. Reload the page to see their change.");
}

export function auditDraft(
  tx: Transaction,
  actor: Actor | null,
  draft: RuleDraft,
  action: string,
  summary: string,
): Promise<void> {
  return recordAudit(tx, actor, {
    action: `setting.rules-${action}`,
    summary: `Draft rules “${draft.name}”. ${summary}`,
    state: draft.state,
    subject: draft.id,
  });
}
