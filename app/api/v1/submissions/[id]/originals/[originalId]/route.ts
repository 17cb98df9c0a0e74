import { ReadableStream as WebStream } from "node:stream/web";
import { download } from "@/lib/runtime/http/download";
import { route } from "@/lib/runtime/http/route";
import { downloadOriginal } from "@/lib/features/submissions/download-original";

const TYPE = "application/octet-stream";

export const GET = route(
  {
    permission: "submission:read",
    summary: "Download a file exactly as it was sent",
    description: "It holds full identifiers, so it needs the permission to see them, and is audited.",
    produces: TYPE,
  },
  async ({ actor, params }) => {
    const { name, size, chunks } = await downloadOriginal(actor, params.id, params.originalId);
    const response = download(WebStream.from(chunks) as ReadableStream, name, TYPE);
    response.headers.set("Content-Length", String(size));
    return response;
  },
);
