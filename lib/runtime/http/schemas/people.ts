import { z } from "zod";

export const linkSchema = z.object({
  url: z.string().nullable().describe("The one-time link. A keyholder gets null when it went by email."),
  lasts: z.string(),
  emailed: z.boolean(),
});

export const recoveryCodesSchema = z.object({ recoveryCodes: z.array(z.string()).describe("Given only this once.") });
