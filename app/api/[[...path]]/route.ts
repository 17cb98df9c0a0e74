import { Refusal } from "@/lib/access/errors";
import { errorResponse } from "@/lib/api/error-response";
import { withDataHeaders } from "@/lib/api/route";

/** Takes every path that no other route does, for which Next would send a page. */
function refuse(): Response {
  const message = "The API has no such route. /api/v1/openapi.json lists those that it has.";
  return withDataHeaders(errorResponse(new Refusal("not_found", message)));
}

export { refuse as GET, refuse as POST, refuse as PUT, refuse as PATCH, refuse as DELETE };
