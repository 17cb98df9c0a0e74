import { z } from "zod";
import { db } from "@/lib/platform/db/client";
import type { Actor } from "@/lib/access/actor";
import { recordAudit } from "@/lib/access/audit";
import { parseInput } from "@/lib/shared/refusal";
import { lineOfText } from "@/lib/shared/form-fields";
import { authorize } from "@/lib/access/permissions";
import { openOrganization } from "@/lib/access/scope";
import { checkDistrict } from "./check-district";

const request = z.object({ name: lineOfText("a name", 120), districtId: z.string().optional() });

/** The code and the kind never change, since stored records depend on them. */
export async function updateOrganization(admin: Actor, id: string, input: unknown): Promise<void> {
  authorize(admin, "organizations:manage");
  await db().$transaction(async (tx) => {
    const before = await openOrganization(admin, id, tx);
    const { name, districtId } = parseInput(request, input);
    const district = await checkDistrict(tx, before, districtId);
    const changes = [
      name !== before.name && `renamed it ${name}`,
      (district?.id ?? null) !== before.districtId && `moved it to ${district?.name ?? "no district"}`,
    ].filter(Boolean);
    if (changes.length === 0) return;
    await tx.organization.update({ where: { id }, data: { name, districtId: district?.id ?? null } });
    await recordAudit(tx, admin, {
      action: "setting.organization-changed",
      summary: `Changed ${before.name} (${before.code}): ${changes.join(" and ")}.`,
      organizationId: id,
      subject: id,
    });
  });
}
