import { authorize, openWindow, organizationScope, type Actor } from "@/lib/access";
import { rulesOfWindow } from "@/lib/features/rule-sets";
import { db } from "@/lib/platform/db/client";
import type { WaiverStatus } from "@/lib/platform/db/generated/enums";
import { findEdit } from "@/lib/engine/validation/catalog";
import type { PartFacts, QualityMeasure } from "@/lib/engine/validation/types";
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
  /** The worst share that a grant covers, in percent. Null for a grant that covers any. */
  ceiling: number | null;
  /** As it stands in the version being read, or else in the college's newest. */
  current: QualityMeasure | null;
  revocation: { reason: string; revokerName: string; revokedAt: string } | null;
}

interface WaiverFilter {
  status?: WaiverStatus;
  colleges?: string[];
  /** The result whose measures are shown as current. */
  resultId?: number;
}

/** A window's waivers in the caller's scope, oldest first. */
export async function listWaivers(
  actor: Actor,
  windowId: string,
  { status, colleges, resultId }: WaiverFilter = {},
): Promise<WaiverView[]> {
  authorize(actor, "submission:read");
  const rules = await rulesOfWindow(await openWindow(actor, windowId));
  const waivers = await db().waiver.findMany({
    where: { windowId, status, organization: { ...organizationScope(actor), code: colleges && { in: colleges } } },
    include: { organization: true },
    orderBy: { requestedAt: "asc" },
  });
  const parts = await db().resultPart.findMany({
    where: {
      OR: waivers.map(({ organizationId }) => ({
        organizationId,
        result: resultId ? { id: resultId } : { currentOf: { reportings: { some: { windowId, organizationId } } } },
      })),
    },
    select: { facts: true },
  });
  const measures = parts.flatMap(({ facts }) => (facts as unknown as PartFacts).quality);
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
      ceiling: waiver.ceiling,
      current: measures.find((measure) => measure.college === organization.code && measure.edit === edit) ?? null,
      revocation: waiver.sealedRevocation && {
        reason: await unsealText(waiver.sealedRevocation, id),
        revokerName: waiver.revokerName!,
        revokedAt: waiver.revokedAt!.toISOString(),
      },
    })),
  );
}
