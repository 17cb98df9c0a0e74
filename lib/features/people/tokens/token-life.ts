import { z } from "zod";
import { readEnvironment } from "@/lib/platform/config/read-environment";
import type { ApiToken } from "@/lib/platform/db/generated/client";

export const DAY_MS = 86_400_000;
const RULE = "must be a whole number of days, from 1 to 3650";

const environment = z.object({
  TERMGATE_TOKEN_MAX_DAYS: z.coerce.number(RULE).int(RULE).min(1, RULE).max(3650, RULE).optional(),
});

/** The operator's bound on the life of every token, if there is one. */
export function longestTokenDays(): number | undefined {
  return readEnvironment(environment).TERMGATE_TOKEN_MAX_DAYS;
}

/** The bound also holds for tokens that were made before it was set. Null for never. */
export function expiryOf({ createdAt, expiresAt }: Pick<ApiToken, "createdAt" | "expiresAt">): Date | null {
  const days = longestTokenDays();
  if (!days) return expiresAt;
  return new Date(Math.min(createdAt.getTime() + days * DAY_MS, expiresAt?.getTime() ?? Infinity));
}
