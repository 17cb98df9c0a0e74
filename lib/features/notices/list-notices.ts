import { z } from "zod";
import { parseInput, type Actor } from "@/lib/access";
import { pagingFields, pagingOf, pagingQuery, skipAndTake } from "@/lib/shared/paging";
import { db } from "@/lib/platform/db/client";

export const noticePage = z.object({
  notices: z.array(
    z.object({
      id: z.string(),
      subject: z.string(),
      body: z.string(),
      path: z.string().nullable(),
      createdAt: z.iso.datetime(),
      read: z.boolean(),
    }),
  ),
  ...pagingFields,
});

export async function listNotices(actor: Actor, input: unknown): Promise<z.output<typeof noticePage>> {
  const paging = parseInput(pagingQuery, input);
  const where = { userId: actor.id };
  const [notices, total] = await Promise.all([
    db().notice.findMany({ where, orderBy: [{ createdAt: "desc" }, { id: "asc" }], ...skipAndTake(paging) }),
    db().notice.count({ where }),
  ]);
  return {
    notices: notices.map(({ id, subject, body, path, createdAt, readAt }) => ({
      id,
      subject,
      body,
      path,
      createdAt: createdAt.toISOString(),
      read: readAt !== null,
    })),
    ...pagingOf(paging, total),
  };
}

export function countUnreadNotices(actor: Actor): Promise<number> {
  return db().notice.count({ where: { userId: actor.id, readAt: null } });
}
