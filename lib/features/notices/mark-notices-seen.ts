import type { Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";

/** Someone who is looking at a page has read the notices that would have sent them there. Gives their ids. */
export async function markNoticesSeen(actor: Actor, path: string): Promise<string[]> {
  const marked = await db().notice.updateManyAndReturn({
    where: { userId: actor.id, readAt: null, OR: [{ path }, { path: { startsWith: `${path}#` } }] },
    data: { readAt: new Date() },
    select: { id: true },
  });
  return marked.map(({ id }) => id);
}
