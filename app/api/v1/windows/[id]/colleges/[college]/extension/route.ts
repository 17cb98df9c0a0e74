import { decideExtension, extensionDecisionInput } from "@/lib/features/review/college/decide-extension";
import { route } from "@/lib/runtime/http/route";

export const POST = route(
  { permission: "window:manage", summary: "Grant or refuse an extension", body: extensionDecisionInput },
  ({ actor, params, body }) => decideExtension(actor, params.id, params.college, body),
);
