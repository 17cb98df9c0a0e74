import { downloadNrs, stateWorkbookQuery } from "@/lib/features/reports/nrs/get-nrs";
import { openStateNrs } from "@/lib/features/reports/nrs/open-nrs";
import { download } from "@/lib/runtime/http/download";
import { route } from "@/lib/runtime/http/route";
import { CONTENT_TYPES } from "@/lib/states/washington/completed/table-files";

export const GET = route(
  {
    permission: "report:statewide",
    summary: "Download the state's federal tables",
    query: stateWorkbookQuery,
    produces: CONTENT_TYPES.xlsx,
  },
  async ({ actor, params, query }) => {
    const open = await openStateNrs(actor, params.id, query);
    const { body, name } = await downloadNrs(actor, open, query.figures === "exact");
    return download(body, name, CONTENT_TYPES.xlsx);
  },
);
