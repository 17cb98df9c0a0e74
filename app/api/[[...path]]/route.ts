import { Refusal } from "@/lib/shared/refusal";
import { errorResponse } from "@/lib/runtime/http/error-response";
import { withDataHeaders } from "@/lib/runtime/http/route";

/** Takes every path that no other route does, for which Next would send a page. */
function refuse(): Response {
  const message = "The API has no such route. /api/v1/openapi.json lists those that it has.";
  return withDataHeaders(errorResponse(new Refusal("not_found", message)));
}

export { refuse as GET, refuse as POST, refuse as PUT, refuse as PATCH, refuse as DELETE };
