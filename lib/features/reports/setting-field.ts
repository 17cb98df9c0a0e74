import { z } from "zod";
import { formatNumber } from "@/lib/shared/format";

/** A number from a form or from JSON. A blank is null, which clears the setting. */
export function settingField(what: string, least: number, most: number): z.ZodType<number | null> {
  const message = `Enter ${what} as a number from ${formatNumber(least)} to ${formatNumber(most)}.`;
  return z.preprocess(
    (value) =>
      typeof value !== "string" ? value : value.trim() ? Number(value.replace(/^\s*\$|,(?=\d{3})/g, "")) : null,
    z.number(message).min(least, message).max(most, message).nullable(),
  );
}
