import type { Transaction } from "@/lib/platform/db/client";
import type { PasswordLinkPurpose } from "@/lib/platform/db/generated/enums";
import { enqueue } from "@/lib/platform/queue";
import { emailSettings } from "@/lib/platform/mail/email-settings";
import { passwordLinkUrl } from "./link-token";
import type { Actor } from "@/lib/access/actor";

const DAY_MS = 86_400_000;

export const LINK_LIFETIMES = {
  invitation: { ms: 7 * DAY_MS, words: "7 days" },
  reset: { ms: DAY_MS, words: "24 hours" },
} as const;

export interface IssuedLink {
  url: string;
  /** "7 days". */
  lasts: string;
  /** Whether it is also on its way by email. */
  emailed: boolean;
}

/** A one-time link with which a person chooses a password. It replaces any earlier one. */
export async function issueLink(tx: Transaction, userId: string, purpose: PasswordLinkPurpose): Promise<IssuedLink> {
  const { ms, words } = LINK_LIFETIMES[purpose];
  const fields = { id: crypto.randomUUID(), purpose, expiresAt: new Date(Date.now() + ms) };
  await tx.passwordLink.upsert({ where: { userId }, create: { userId, ...fields }, update: fields });
  const emailed = emailSettings() !== null;
  if (emailed) await enqueue(tx, "email", { passwordLinkId: fields.id });
  return { url: passwordLinkUrl(fields.id), lasts: words, emailed };
}

export type HandedLink = Omit<IssuedLink, "url"> & { url: string | null };

/** Whoever holds a link can take the account, so a keyholder gets it only when no email can carry it. */
export function handOver(manager: Actor, link: IssuedLink): HandedLink {
  return manager.role === "staff" && link.emailed ? { ...link, url: null } : link;
}
