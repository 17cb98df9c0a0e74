import { z } from "zod";
import { readEnvironment } from "@/lib/platform/config/read-environment";

const environment = z.object({
  TERMGATE_SMTP_URL: z.url({ protocol: /^smtps?$/, error: "must be an smtp:// or smtps:// address" }),
  TERMGATE_MAIL_FROM: z
    .string("is needed when TERMGATE_SMTP_URL is set")
    .includes("@", { error: "must be an email address" }),
});

/** Null when email is not set up. */
export function emailSettings(): { smtpUrl: string; from: string } | null {
  if (!process.env.TERMGATE_SMTP_URL) return null;
  const env = readEnvironment(environment);
  return { smtpUrl: env.TERMGATE_SMTP_URL, from: env.TERMGATE_MAIL_FROM };
}
