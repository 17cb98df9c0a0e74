import { db, type Transaction } from "@/lib/platform/db/client";
import type { Severity } from "@/lib/engine/rules/model";
import type { EditOverride, Settings } from "@/lib/engine/validation/types";
import { describeWindow } from "./describe-window";

/** All that a window tells the engine about one sender's files. */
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
    waivers: await grantedWaivers(db(), windowId, organizationId),
  };
}

/** The ids of the edits waived for a sender and its colleges, by college code. */
export async function grantedWaivers(
  tx: Transaction,
  windowId: string,
  senderId: string,
): Promise<Record<string, string[]>> {
  const waivers = await tx.waiver.findMany({
    where: { windowId, status: "granted", organization: { OR: [{ id: senderId }, { districtId: senderId }] } },
    select: { edit: true, organization: { select: { code: true } } },
    orderBy: { edit: "asc" },
  });
  const byCollege: Record<string, string[]> = {};
  for (const { edit, organization } of waivers) (byCollege[organization.code] ??= []).push(edit);
  return byCollege;
}
