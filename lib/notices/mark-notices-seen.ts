import type { Actor } from "@/lib/access";
import { db } from "@/lib/db/client";

/** Someone who is looking at a page has read the notices that would have sent them there. */
export async function markNoticesSeen(actor: Actor, path: string): Promise<void> {
  await db().notice.updateMany({
    where: { userId: actor.id, readAt: null, OR: [{ path }, { path: { startsWith: `${path}#` } }] },
    data: { readAt: new Date() },
  });
}
