import { route } from "@/lib/api/route";
import { completeUpload } from "@/lib/submissions/uploads/complete-upload";
import { completionSchema, uploadStateSchema } from "@/lib/submissions/uploads/schemas";

export const POST = route(
  {
    permission: "upload:create",
    summary: "Complete an upload, checking it against its checksum",
    body: completionSchema,
    response: uploadStateSchema,
  },
  ({ actor, params, body }) => completeUpload(actor, params.id, body),
);
