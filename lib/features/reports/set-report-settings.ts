import { z } from "zod";
import { type Actor, authorize, invalidField, openOrganization, parseInput, recordAudit } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { SEMESTER_MULTIPLIER } from "@/lib/states/california/ftes/hours";
import { settingField } from "./setting-field";

export const reportSettingsInput = z.object({
  termLengthMultiplier: settingField("the term length multiplier", 1, SEMESTER_MULTIPLIER)
    .optional()
    .describe("California. Null goes back to the default."),
  postTestHours: settingField("the hours", 1, 1000).optional().describe("Washington. Null goes back to the default."),
});

const SETTINGS = [
  { field: "termLengthMultiplier", name: "term length multiplier", state: "CA" },
  { field: "postTestHours", name: "hours before a post-test", state: "WA" },
] as const;

/** What a college's reports assume, in every term. No verdict depends on it. */
export async function setReportSettings(actor: Actor, organizationId: string, input: unknown): Promise<void> {
  authorize(actor, "report:configure");
  const data = parseInput(reportSettingsInput, input);
  const { id, name, state, kind } = await openOrganization(actor, organizationId);
  await db().$transaction(async (tx) => {
    for (const setting of SETTINGS.filter(({ field }) => data[field] !== undefined)) {
      if (setting.state !== state || kind === "district")
        throw invalidField(setting.field, `${name} has no setting for the ${setting.name}.`);
      const summary = `Set the ${setting.name} of ${name} to ${data[setting.field] ?? "the default"}.`;
      await recordAudit(tx, actor, { action: "setting.reports", summary, organizationId: id });
    }
    await tx.organization.update({ where: { id }, data });
  });
}
