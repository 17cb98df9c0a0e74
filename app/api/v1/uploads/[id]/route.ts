import { route } from "@/lib/api/route";
import { describeUpload, findUpload } from "@/lib/submissions/uploads/find-upload";
import { uploadStateSchema } from "@/lib/submissions/uploads/schemas";

export const GET = route(
  { permission: "upload:create", summary: "See which chunks of an upload have arrived", response: uploadStateSchema },
  async ({ actor, params }) => describeUpload(await findUpload(actor, params.id)),
);
