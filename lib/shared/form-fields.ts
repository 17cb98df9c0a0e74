import { z } from "zod";

/** A ticked box sends "on", and an unticked one sends nothing. */
export const tickBox = z
  .union([z.boolean(), z.literal("on")])
  .optional()
  .transform(Boolean);

/** Text for one line, such as a name. `what` completes "Enter ...". */
export function lineOfText(what: string, longest: number): z.ZodType<string> {
  return z
    .string(`Enter ${what}.`)
    .overwrite((text) =>
      text
        .replace(/[\s\p{Cc}]+/gu, " ")
        .trim()
        .toWellFormed(),
    )
    .min(1, `Enter ${what}.`)
    .max(longest, `Use at most ${longest} characters.`);
}

export const stateCode = z.enum(["CA", "WA"], "Choose a state.");
