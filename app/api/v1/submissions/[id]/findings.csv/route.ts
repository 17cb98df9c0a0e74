import { download } from "@/lib/api/download";
import { route } from "@/lib/api/route";
import { downloadFindingsCsv, findingsCsvQuery } from "@/lib/submissions/downloads/download-findings-csv";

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
