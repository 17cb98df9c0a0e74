import { route } from "@/lib/runtime/http/route";
import { completeUpload } from "@/lib/features/uploads/complete-upload";
import { completionSchema, uploadStateSchema } from "@/lib/features/uploads/schemas";

export const POST = route(
  {
    permission: "upload:create",
    summary: "Complete an upload, checking it against its checksum",
    body: completionSchema,
    response: uploadStateSchema,
  },
  ({ actor, params, body }) => completeUpload(actor, params.id, body),
);
