import { authorize, openWindow, organizationScope, type Actor } from "@/lib/access";
import { rulesOfWindow } from "@/lib/features/rule-sets";
import { db } from "@/lib/platform/db/client";
import type { WaiverStatus } from "@/lib/platform/db/generated/enums";
import { findEdit } from "@/lib/engine/validation/catalog";
import type { QualityMeasure } from "@/lib/engine/validation/types";
import { unsealText } from "@/lib/features/windows/typed-text";

export interface WaiverView {
  id: string;
  college: string;
  collegeName: string;
  edit: string;
  rule: string;
  /** As it stood when the waiver was asked for. */
  measure: QualityMeasure;
  reason: string;
  requesterName: string;
  requestedAt: string;
  status: WaiverStatus;
  answer: string | null;
  deciderName: string | null;
  decidedAt: string | null;
}

/** A window's waivers in the caller's scope, oldest first. */
export async function listWaivers(
  actor: Actor,
  windowId: string,
  { status, colleges }: { status?: WaiverStatus; colleges?: string[] } = {},
): Promise<WaiverView[]> {
  authorize(actor, "submission:read");
  const rules = await rulesOfWindow(await openWindow(actor, windowId));
  const waivers = await db().waiver.findMany({
    where: { windowId, status, organization: { ...organizationScope(actor), code: colleges && { in: colleges } } },
    include: { organization: true },
    orderBy: { requestedAt: "asc" },
  });
  return Promise.all(
    waivers.map(async ({ id, organization, edit, requesterName, deciderName, ...waiver }) => ({
      id,
      college: organization.code,
      collegeName: organization.name,
      edit,
      rule: findEdit(rules, edit)?.rule ?? "",
      measure: waiver.measure as unknown as QualityMeasure,
      reason: await unsealText(waiver.sealedReason, id),
      requesterName,
      requestedAt: waiver.requestedAt.toISOString(),
      status: waiver.status,
      answer: waiver.sealedAnswer && (await unsealText(waiver.sealedAnswer, id)),
      deciderName,
      decidedAt: waiver.decidedAt?.toISOString() ?? null,
    })),
  );
}
