import { download } from "@/lib/runtime/http/download";
import { route } from "@/lib/runtime/http/route";
import { downloadTransmittal } from "@/lib/features/results/downloads/download-transmittal";
import { resultQuery } from "@/lib/features/results/queries/open-result";

const TYPE = "text/plain; charset=utf-8";

export const GET = route(
  {
    permission: "submission:read",
    summary: "Download the TX file for a California set",
    query: resultQuery,
    produces: TYPE,
  },
  async ({ actor, params, query }) => {
    const { name, body } = await downloadTransmittal(actor, params.id, query);
    return download(body, name, TYPE);
  },
);
