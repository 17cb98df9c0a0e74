import { extensionRequestInput, requestExtension } from "@/lib/features/review/college/request-extension";
import { route } from "@/lib/runtime/http/route";

export const POST = route(
  { permission: "extension:request", summary: "Ask for an extension", body: extensionRequestInput },
  ({ actor, params, body }) => requestExtension(actor, params.id, params.college, body),
);
