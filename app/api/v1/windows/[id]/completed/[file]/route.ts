import { downloadStateTables } from "@/lib/features/reports/washington/download-state-tables";
import { idsQuery } from "@/lib/features/results/downloads/start-download";
import { download } from "@/lib/runtime/http/download";
import { route } from "@/lib/runtime/http/route";

export const GET = route(
  {
    permission: "report:statewide",
    summary: "Download every approved college's completed tables as one set: TABLE.csv, all.xlsx or all.zip",
    query: idsQuery,
    produces: "application/octet-stream",
  },
  async ({ actor, params, query }) => {
    const { body, name, type } = await downloadStateTables(actor, params.id, params.file, query);
    return download(body, name, type);
  },
);
