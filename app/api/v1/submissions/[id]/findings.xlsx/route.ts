import { download } from "@/lib/api/download";
import { route } from "@/lib/api/route";
import { downloadWorkbook, workbookQuery } from "@/lib/submissions/downloads/download-workbook";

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
