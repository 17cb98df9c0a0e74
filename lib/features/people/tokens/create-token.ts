import { randomBytes } from "node:crypto";
import { z } from "zod";
import { db } from "@/lib/platform/db/client";
import type { Actor } from "@/lib/access/actor";
import { recordAudit } from "@/lib/access/audit";
import { invalidField, parseInput } from "@/lib/shared/refusal";
import { lineOfText } from "@/lib/shared/form-fields";
import { hashToken } from "./authenticate-token";
import { DAY_MS, longestTokenDays } from "./token-life";

const DAYS_RULE = "Give a whole number of days, from 1 to 3650.";

const request = z.object({
  name: lineOfText("a name for the token", 80),
  /** Left out or empty, it lasts as long as the operator allows. */
  days: z.preprocess(
    (days) => (days === "" ? undefined : days),
    z.coerce.number(DAYS_RULE).int(DAYS_RULE).min(1, DAYS_RULE).max(3650, DAYS_RULE).optional(),
  ),
});

/** A token that acts as its person. This is the only time that it can be read. */
export async function createToken(actor: Actor, input: unknown): Promise<string> {
  const longest = longestTokenDays();
  const { name, days = longest } = parseInput(request, input);
  if (days && longest && days > longest) throw invalidField("days", `A token can last at most ${longest} days here.`);
  const token = `tg_${randomBytes(32).toString("hex")}`;
  await db().$transaction(async (tx) => {
    const { id } = await tx.apiToken.create({
      data: {
        userId: actor.id,
        name,
        hash: hashToken(token),
        lastFour: token.slice(-4),
        expiresAt: days ? new Date(Date.now() + days * DAY_MS) : null,
      },
    });
    await recordAudit(tx, actor, {
      action: "person.token-created",
      summary: `Made the API token “${name}” for ${actor.email}.`,
      organizationId: actor.organization?.id,
      subject: id,
    });
  });
  return token;
}
