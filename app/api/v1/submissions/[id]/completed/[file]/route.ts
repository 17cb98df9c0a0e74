import { download } from "@/lib/runtime/http/download";
import { route } from "@/lib/runtime/http/route";
import { completedQuery, downloadCompleted } from "@/lib/features/reports/washington/download-completed";

export const GET = route(
  {
    permission: "submission:read",
    summary: "Download Washington tables with derived columns filled in: TABLE.csv, TABLE.xlsx, all.xlsx or all.zip",
    query: completedQuery,
    produces: "application/octet-stream",
  },
  async ({ actor, params, query }) => {
    const { body, name, type } = await downloadCompleted(actor, params.id, params.file, query);
    return download(body, name, type);
  },
);
