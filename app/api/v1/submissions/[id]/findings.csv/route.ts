import { download } from "@/lib/runtime/http/download";
import { route } from "@/lib/runtime/http/route";
import { downloadFindingsCsv, findingsCsvQuery } from "@/lib/features/results/downloads/download-findings-csv";

const TYPE = "text/csv; charset=utf-8";

export const GET = route(
  {
    permission: "submission:read",
    summary: "Download a submission's findings as CSV",
    query: findingsCsvQuery,
    produces: TYPE,
  },
  async ({ actor, params, query }) => {
    const { name, body } = await downloadFindingsCsv(actor, params.id, query);
    return download(body, name, TYPE);
  },
);
