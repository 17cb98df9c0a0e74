import { isUuid, notFound, organizationScope, type Actor } from "@/lib/access";
import { lockReporting } from "@/lib/features/windows/lock-reporting";
import type { Transaction } from "@/lib/platform/db/client";
import type { Prisma } from "@/lib/platform/db/generated/client";

const include = { window: true, organization: true } as const;

export type LockedWaiver = Prisma.WaiverGetPayload<{ include: typeof include }>;

/** Waits for other acts on the waiver's college, then reads what they left. */
export async function lockWaiver(tx: Transaction, actor: Actor, id: string): Promise<LockedWaiver> {
  const found = isUuid(id) && (await tx.waiver.findFirst({ where: { id, organization: organizationScope(actor) } }));
  if (!found) throw notFound("waiver");
  await lockReporting(tx, found.windowId, found.organizationId);
  return tx.waiver.findUniqueOrThrow({ where: { id }, include });
}
