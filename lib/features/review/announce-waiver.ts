import { recordAudit, type Actor } from "@/lib/access";
import type { Verdict } from "@/lib/engine/validation/types";
import { notify } from "@/lib/features/notices";
import { windowTitle } from "@/lib/features/windows/describe-window";
import type { Transaction } from "@/lib/platform/db/client";
import type { Submission } from "@/lib/platform/db/generated/client";
import { VERDICT_PHRASES } from "./announce-result";
import type { LockedWaiver } from "./lock-waiver";

export function findLatest(tx: Transaction, { windowId, organizationId }: LockedWaiver): Promise<Submission> {
  return tx.submission.findFirstOrThrow({ where: { reportings: { some: { windowId, organizationId } } } });
}

/** Audits what a reviewer did with a waiver, and tells the college. Gives the verdict of its newest version. */
export async function announceWaiver(
  tx: Transaction,
  actor: Actor,
  waiver: LockedWaiver,
  did: "granted" | "refused" | "revoked",
  terms = "",
): Promise<{ verdict: Verdict | null }> {
  const { window, organization, organizationId, edit } = waiver;
  const latest = await findLatest(tx, waiver);
  const part = await tx.resultPart.findFirst({ where: { resultId: latest.currentResultId ?? -1, organizationId } });
  const news = `${actor.name} ${did} the waiver of ${edit} for ${organization.name}${terms && `, ${terms}`}.`;
  await recordAudit(tx, actor, {
    action: `decision.waiver-${did}`,
    summary: `${windowTitle(window)}. ${news}`,
    organizationId,
    subject: latest.id,
  });
  await notify(tx, {
    to: { staffOf: [organizationId, latest.organizationId] },
    subject: `Waiver ${did} for ${windowTitle(window)}`,
    body: part ? `${news} In version ${latest.version}, its verdict is: ${VERDICT_PHRASES[part.verdict]}.` : news,
    path: `/submissions/${latest.id}#waivers`,
  });
  return { verdict: part?.verdict ?? null };
}
