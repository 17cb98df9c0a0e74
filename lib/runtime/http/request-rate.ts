import { RateLimiterMemory } from "rate-limiter-flexible";
import { z } from "zod";
import { readEnvironment } from "@/lib/platform/config/read-environment";
import { Refusal } from "@/lib/shared/refusal";

const environment = z.object({
  TERMGATE_REQUESTS_PER_MINUTE: z.coerce.number("must be a number of requests").int().min(1).default(20_000),
});

// Next loads this module once for each route, and they must share their counts.
const shared = globalThis as { termgateRequestRate?: RateLimiterMemory };

export function requestsPerMinute(): number {
  return readEnvironment(environment).TERMGATE_REQUESTS_PER_MINUTE;
}

/** Counts a request against an address or a person. It is kept in memory, so a flood never reaches the database. */
export async function countRequest(sender: string): Promise<void> {
  shared.termgateRequestRate ??= new RateLimiterMemory({
    points: requestsPerMinute(),
    duration: 60,
  });
  await shared.termgateRequestRate.consume(sender).catch(() => {
    throw new Refusal("too_many", "There have been too many requests. Wait a minute, then try again.");
  });
}
