import { db } from "@/lib/platform/db/client";
import type { Severity } from "@/lib/engine/rules/model";
import type { EditOverride, Settings } from "@/lib/engine/validation/types";
import { describeWindow } from "./describe-window";

/** All that a window tells the engine about one sender's files. Waivers are applied to the stored result. */
export async function windowSettings(windowId: string, organizationId: string): Promise<Settings> {
  const [stored, sender] = await Promise.all([
    db().window.findUniqueOrThrow({ where: { id: windowId }, include: { overrides: true } }),
    db().organization.findUniqueOrThrow({ where: { id: organizationId }, include: { colleges: true, district: true } }),
  ]);
  const { collection, term, requiredFiles, tolerance, ageDate } = describeWindow(stored);
  const overrides: Record<string, EditOverride> = {};
  for (const { edit, severity, limit } of stored.overrides) {
    overrides[edit] = { ...(severity && { severity: severity as Severity }), ...(limit !== null && { limit }) };
  }
  return {
    collection,
    term,
    reporter: sender.code,
    colleges: sender.kind === "district" ? sender.colleges.map(({ code }) => code).sort() : undefined,
    district: sender.district?.code,
    requiredFiles,
    tolerance,
    ageDate: ageDate ?? undefined,
    overrides,
  };
}
