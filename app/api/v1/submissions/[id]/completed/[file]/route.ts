import { download } from "@/lib/api/download";
import { route } from "@/lib/api/route";
import { completedQuery, downloadCompleted } from "@/lib/reports/washington/download-completed";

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
