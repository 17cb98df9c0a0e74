import type { Cell, Rows } from "@/lib/engine/spreadsheet";
import { db } from "@/lib/platform/db/client";
import type { AuditEntry, Prisma } from "@/lib/platform/db/generated/client";
import { today } from "@/lib/shared/days";
import { parseInput } from "@/lib/shared/refusal";
import type { Actor } from "./actor";
import { recordAudit } from "./audit";
import { authorize } from "./permissions";
import { auditFilter, auditFilters } from "./search-audit";

const BATCH = 2000;

const COLUMNS: Record<string, (entry: AuditEntry) => Cell> = {
  Entry: ({ id }) => String(id),
  "Time (UTC)": ({ at }) => at.toISOString(),
  Person: ({ actorEmail }) => actorEmail,
  Via: ({ via }) => via,
  Address: ({ address }) => address,
  Action: ({ action }) => action,
  Organization: ({ organizationId }) => organizationId,
  Subject: ({ subject }) => subject,
  Summary: ({ summary }) => summary,
};

/** Every entry that the filters match, newest first, read as it is sent. The download is itself an entry. */
export async function exportAudit(admin: Actor, input: unknown): Promise<{ name: string; rows: Rows }> {
  authorize(admin, "audit:read");
  const where = await auditFilter(admin, parseInput(auditFilters, input));
  await recordAudit(db(), admin, { action: "download.audit", summary: "Downloaded the audit log." });
  return { name: `audit-log-${today()}`, rows: readRows(where) };
}

async function* readRows(where: Prisma.AuditEntryWhereInput): AsyncGenerator<Cell[]> {
  yield Object.keys(COLUMNS);
  let entries: AuditEntry[] = [];
  do {
    const id = { lt: entries.at(-1)?.id };
    entries = await db().auditEntry.findMany({ where: { ...where, id }, orderBy: { id: "desc" }, take: BATCH });
    for (const entry of entries) yield Object.values(COLUMNS).map((read) => read(entry));
  } while (entries.length === BATCH);
}
