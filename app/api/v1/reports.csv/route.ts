import { download } from "@/lib/runtime/http/download";
import { route } from "@/lib/runtime/http/route";
import { exportReport } from "@/lib/features/reports/accepted/export-report";
import { reportQuery } from "@/lib/features/reports/accepted/report-schema";
import { csvStream } from "@/lib/engine/spreadsheet";

const CSV = "text/csv; charset=utf-8";

export const GET = route(
  { permission: "report:read", summary: "Download a report from accepted data", query: reportQuery, produces: CSV },
  async ({ actor, query }) => {
    const { name, rows } = await exportReport(actor, query);
    return download(csvStream(rows), name, CSV);
  },
);
