import { randomBytes } from "node:crypto";
import { z } from "zod";
import { db } from "@/lib/platform/db/client";
import type { Actor } from "@/lib/access/actor";
import { recordAudit } from "@/lib/access/audit";
import { parseInput } from "@/lib/shared/refusal";
import { lineOfText } from "@/lib/shared/form-fields";
import { hashToken } from "./authenticate-token";

const DAY_MS = 86_400_000;
const DAYS_RULE = "Give a whole number of days, from 1 to 3650.";

const request = z.object({
  name: lineOfText("a name for the token", 80),
  /** Left out or empty, it never expires. */
  days: z.preprocess(
    (days) => (days === "" ? undefined : days),
    z.coerce.number(DAYS_RULE).int(DAYS_RULE).min(1, DAYS_RULE).max(3650, DAYS_RULE).optional(),
  ),
});

/** A token that acts as its person. This is the only time that it can be read. */
export async function createToken(actor: Actor, input: unknown): Promise<string> {
  const { name, days } = parseInput(request, input);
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
