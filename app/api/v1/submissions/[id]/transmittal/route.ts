import { download } from "@/lib/api/download";
import { route } from "@/lib/api/route";
import { downloadTransmittal } from "@/lib/submissions/downloads/download-transmittal";
import { resultQuery } from "@/lib/submissions/queries/open-result";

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
