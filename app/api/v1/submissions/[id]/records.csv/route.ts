import { download } from "@/lib/runtime/http/download";
import { route } from "@/lib/runtime/http/route";
import { downloadRecordsCsv, recordsCsvQuery } from "@/lib/features/results/downloads/download-records-csv";

const TYPE = "text/csv; charset=utf-8";

export const GET = route(
  {
    permission: "submission:read",
    summary: "Download a submission's records of one type as CSV",
    query: recordsCsvQuery,
    produces: TYPE,
  },
  async ({ actor, params, query }) => {
    const { name, body } = await downloadRecordsCsv(actor, params.id, query);
    return download(body, name, TYPE);
  },
);
