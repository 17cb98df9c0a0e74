import type { RouteModules } from "@/lib/runtime/http/openapi";

/** Found by the bundler, so that no route can be left out of the OpenAPI document. */
export const routeModules = import.meta.glob(["./**/route.ts", "!./openapi.json/route.ts"], {
  eager: true,
}) as RouteModules;
