import { z } from "zod";
import { type Actor, authorize, can, recordAudit } from "@/lib/access";
import type { Purpose } from "@/lib/access/masking";
import { auditDownload, type Download, reporterOf } from "@/lib/features/results/downloads/start-download";
import { windowTitle } from "@/lib/features/windows/describe-window";
import { db } from "@/lib/platform/db/client";
import { buildTables } from "@/lib/states/washington/nrs/build-tables";
import { nrsSchema } from "@/lib/states/washington/nrs/schema";
import { nrsWorkbook } from "@/lib/states/washington/nrs/workbook";
import { SMALLEST_SHOWN } from "../suppress";
import { quarterQuery } from "../washington/open-quarter";
import type { OpenedNrs } from "./open-nrs";
import { suppressTables } from "./suppress-tables";

export const stateWorkbookQuery = quarterQuery.extend({
  figures: z
    .enum(["suppressed", "exact"])
    .default("suppressed")
    .describe("Exact figures are for filing. They need permission to download confidential values."),
});

export const nrsReportSchema = z.object({ nrs: nrsSchema, suppressed: z.boolean() });

/** The state's tables may be published. A provider's hold Category 3 data: ethnicity, sex and age. */
export function getNrs(actor: Actor, open: OpenedNrs, purpose: Purpose = "page"): z.output<typeof nrsReportSchema> {
  const suppressed = !open.provider || (purpose === "export" && !can(actor, "confidential:export"));
  return { nrs: buildTables(open.periods, suppressed ? suppressTables : undefined), suppressed };
}

export async function downloadNrs(actor: Actor, open: OpenedNrs, exact = false): Promise<Download> {
  const { window, provider, periods } = open;
  if (exact) authorize(actor, "confidential:export");
  const { nrs, suppressed } = exact ? { nrs: buildTables(periods), suppressed: false } : getNrs(actor, open, "export");
  if (provider) await auditDownload(actor, provider, "federal-tables");
  else {
    const summary = `Downloaded the state's federal tables${exact ? ", with exact figures" : ""}: ${windowTitle(window)}.`;
    await recordAudit(db(), actor, { action: "download.federal-tables", summary, state: "WA", subject: window.id });
  }
  const whose = `${provider?.opened.submission.organization.name ?? "Statewide"}, ${windowTitle(window)}.`;
  const care = suppressed
    ? `Groups of fewer than ${SMALLEST_SHOWN} are suppressed, with those that would give them away.`
    : "The figures are exact, and not for publication as they stand.";
  const name = `nrs-${provider ? reporterOf(provider) : "state"}-${window.term}.xlsx`;
  return { name, body: nrsWorkbook(nrs, `${whose} ${care}`) };
}
