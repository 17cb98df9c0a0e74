import { NextResponse, type NextRequest } from "next/server";
import { clientAddress } from "@/lib/runtime/http/client-address";
import { isCrossSiteChange } from "@/lib/runtime/http/cross-site";
import { Refusal } from "@/lib/shared/refusal";
import { countRequest } from "@/lib/runtime/http/request-rate";
import { pagePolicy } from "@/lib/runtime/http/security-headers";
import { PATH_HEADER } from "@/lib/runtime/http/sign-in-path";

// Next silently cuts the body of a matched request at 10 MB, so the API, which takes uploads, does its own checks.
export const config = { matcher: "/((?!api/|_next/static/).*)" };

/** Guards pages and their server actions. Who may see a page is the page's own decision. */
export async function proxy(request: NextRequest): Promise<Response> {
  try {
    await countRequest(`address ${clientAddress(request.headers)}`);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return new Response(error.message, { status: error.status, headers: { "Retry-After": "60" } });
  }
  if (isCrossSiteChange(request)) {
    return new Response("This request did not come from the portal's pages.", { status: 403 });
  }

  const policy = pagePolicy(btoa(crypto.randomUUID()));
  const headers = new Headers(request.headers);
  // Next reads the nonce for its own scripts from the request.
  headers.set("Content-Security-Policy", policy);
  headers.set(PATH_HEADER, request.nextUrl.pathname + request.nextUrl.search);
  const response = NextResponse.next({ request: { headers } });
  response.headers.set("Content-Security-Policy", policy);
  response.headers.set("Cache-Control", "no-store");
  return response;
}
