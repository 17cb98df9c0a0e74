import { openApiDocument } from "@/lib/runtime/http/openapi";
import { routeModules } from "../route-modules";

let document: string | undefined;

/** Public, since it describes the API and holds nobody's data. */
export function GET(): Response {
  document ??= JSON.stringify(openApiDocument(routeModules));
  return new Response(document, { headers: { "Content-Type": "application/json" } });
}
