import { route } from "@/lib/api/route";
import { newUploadSchema, uploadStateSchema } from "@/lib/submissions/uploads/schemas";
import { startUpload } from "@/lib/submissions/uploads/start-upload";

export const POST = route(
  {
    permission: "upload:create",
    summary: "Start or resume the upload of a file",
    description: "Send each chunk that `chunks` lacks, complete the upload, then name its id in a new submission.",
    body: newUploadSchema,
    response: uploadStateSchema,
    status: 201,
  },
  ({ actor, body }) => startUpload(actor, body),
);
