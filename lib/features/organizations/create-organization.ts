import { z } from "zod";
import { db } from "@/lib/platform/db/client";
import { OrganizationKind } from "@/lib/platform/db/generated/enums";
import type { Actor } from "@/lib/access/actor";
import { recordAudit } from "@/lib/access/audit";
import { invalidField, parseInput } from "@/lib/shared/refusal";
import { lineOfText, stateCode } from "@/lib/shared/form-fields";
import { authorize } from "@/lib/access/permissions";
import { checkDistrict } from "./check-district";
import { organizationIdOf } from "@/lib/access/organization-id";

const CODE_RULE = "Enter the three letters or digits that its files carry.";

const request = z.object({
  state: stateCode,
  kind: z.enum(OrganizationKind, "Choose a kind."),
  code: z
    .string(CODE_RULE)
    .trim()
    .toUpperCase()
    .regex(/^[0-9A-Z]{3}$/, CODE_RULE),
  name: lineOfText("a name", 120),
  districtId: z.string().optional(),
});

export async function createOrganization(admin: Actor, input: unknown): Promise<{ id: string }> {
  authorize(admin, "organizations:manage");
  const { districtId, ...fields } = parseInput(request, input);
  if (!admin.states.includes(fields.state)) throw invalidField("state", "Choose one of your own states.");
  const id = organizationIdOf(fields.state, fields.code);
  await db().$transaction(async (tx) => {
    const district = await checkDistrict(tx, fields, districtId);
    const data = { id, ...fields, districtId: district?.id };
    const { count } = await tx.organization.createMany({ data, skipDuplicates: true });
    if (count === 0) throw invalidField("code", `The code ${fields.code} is already in use.`);
    await recordAudit(tx, admin, {
      action: "setting.organization-added",
      summary: `Added the ${fields.kind} ${fields.name} (${fields.code})${district ? ` to ${district.name}` : ""}.`,
      organizationId: id,
      subject: id,
    });
  });
  return { id };
}
