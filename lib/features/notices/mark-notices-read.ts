import { z } from "zod";
import { parseInput, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";

export const markReadRequest = z.object({
  until: z.iso.datetime().optional().describe("Leaves later notices unread. By default, all are marked."),
});

export async function markNoticesRead(actor: Actor, input: unknown): Promise<void> {
  const { until } = parseInput(markReadRequest, input);
  await db().notice.updateMany({
    where: { userId: actor.id, readAt: null, createdAt: { lte: until } },
    data: { readAt: new Date() },
  });
}
