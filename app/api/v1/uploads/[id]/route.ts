import { route } from "@/lib/runtime/http/route";
import { describeUpload, findUpload } from "@/lib/features/uploads/find-upload";
import { uploadStateSchema } from "@/lib/features/uploads/schemas";

export const GET = route(
  { permission: "upload:create", summary: "See which chunks of an upload have arrived", response: uploadStateSchema },
  async ({ actor, params }) => describeUpload(await findUpload(actor, params.id)),
);
