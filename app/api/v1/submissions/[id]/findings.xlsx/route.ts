import { download } from "@/lib/runtime/http/download";
import { route } from "@/lib/runtime/http/route";
import { downloadWorkbook, workbookQuery } from "@/lib/features/results/downloads/download-workbook";

const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

export const GET = route(
  {
    permission: "submission:read",
    summary: "Download a workbook of findings, with a sheet for each office",
    query: workbookQuery,
    produces: TYPE,
  },
  async ({ actor, params, query }) => {
    const { name, body } = await downloadWorkbook(actor, params.id, query);
    return download(body, name, TYPE);
  },
);
