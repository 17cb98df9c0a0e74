import { maskNumbers } from "@/lib/engine/intake/mask-numbers";
import { withoutQuotedInput } from "@/lib/platform/log/redact";

const LONGEST = 500;

/** An error as it may be stored for admins. */
export function describeFailure(error: unknown): string {
  const message = error instanceof Error ? withoutQuotedInput(error) || error.name : String(error);
  return maskNumbers(message).replaceAll("\0", "").trim().slice(0, LONGEST).toWellFormed();
}
