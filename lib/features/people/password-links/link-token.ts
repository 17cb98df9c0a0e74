import { createHmac, timingSafeEqual } from "node:crypto";
import { deriveKey } from "@/lib/platform/config/keys";
import { settings } from "@/lib/platform/config/settings";
import { isUuid } from "@/lib/access/scope";

/** The worker can write the link from its id, so neither the queue nor the database ever holds a usable one. */
export function passwordLinkUrl(id: string): string {
  return `${settings().publicUrl}/invite/${tokenOf(id)}`;
}

/** Null unless we signed it. */
export function linkIdOf(token: string): string | null {
  const [id = ""] = token.split("_");
  const [given, expected] = [Buffer.from(token), Buffer.from(tokenOf(id))];
  return isUuid(id) && given.length === expected.length && timingSafeEqual(given, expected) ? id : null;
}

function tokenOf(id: string): string {
  return `${id}_${createHmac("sha256", deriveKey("password links")).update(id).digest("hex").slice(0, 40)}`;
}
