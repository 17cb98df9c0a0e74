import { db } from "@/lib/platform/db/client";
import type { Prisma } from "@/lib/platform/db/generated/client";
import { linkIdOf } from "./link-token";

export type UsableLink = Prisma.PasswordLinkGetPayload<{ include: { user: true } }>;

/** Null once the link has been used or replaced or has expired, or while its person is disabled. */
export function findLinkById(id: string): Promise<UsableLink | null> {
  return db().passwordLink.findFirst({
    where: { id, expiresAt: { gt: new Date() }, user: { disabledAt: null } },
    include: { user: true },
  });
}

export async function findLink(token: string): Promise<UsableLink | null> {
  const id = linkIdOf(token);
  return id ? findLinkById(id) : null;
}
