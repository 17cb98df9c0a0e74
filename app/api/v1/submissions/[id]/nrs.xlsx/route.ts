import { downloadNrs } from "@/lib/features/reports/nrs/get-nrs";
import { openProviderNrs } from "@/lib/features/reports/nrs/open-nrs";
import { resultQuery } from "@/lib/features/results/queries/open-result";
import { download } from "@/lib/runtime/http/download";
import { route } from "@/lib/runtime/http/route";
import { CONTENT_TYPES } from "@/lib/states/washington/completed/table-files";

export const GET = route(
  {
    permission: "submission:read",
    summary: "Download a WABERS+ submission's federal tables",
    query: resultQuery,
    produces: CONTENT_TYPES.xlsx,
  },
  async ({ actor, params, query }) => {
    const { body, name } = await downloadNrs(actor, await openProviderNrs(actor, params.id, query));
    return download(body, name, CONTENT_TYPES.xlsx);
  },
);
