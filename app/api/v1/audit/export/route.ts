import { exportAudit } from "@/lib/access/export-audit";
import { auditFilters } from "@/lib/access/search-audit";
import { downloadSheet, SHEET_TYPES, sheetFormat } from "@/lib/runtime/http/download-sheet";
import { route } from "@/lib/runtime/http/route";

export const GET = route(
  {
    permission: "audit:read",
    summary: "Download the audit log as a spreadsheet",
    query: auditFilters.extend({ format: sheetFormat }),
    produces: Object.values(SHEET_TYPES),
  },
  async ({ actor, query: { format, ...filters } }) =>
    downloadSheet(format, "Audit log", await exportAudit(actor, filters)),
);
