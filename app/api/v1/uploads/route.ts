import { route } from "@/lib/runtime/http/route";
import { newUploadSchema, uploadStateSchema } from "@/lib/features/uploads/schemas";
import { startUpload } from "@/lib/features/uploads/start-upload";

export const POST = route(
  {
    permission: "upload:create",
    summary: "Start or resume the upload of a file",
    description:
      "Unless the file came as `content`, send each chunk that `chunks` lacks and complete the upload. Then name its id in a new submission.",
    body: newUploadSchema,
    response: uploadStateSchema,
    status: 201,
  },
  ({ actor, body }) => startUpload(actor, body),
);
