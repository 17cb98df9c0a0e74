import NextAuth from "next-auth";
import type { NextRequest } from "next/server";
import { Refusal } from "@/lib/access";
import { clientAddress } from "@/lib/runtime/http/client-address";
import { authOptions } from "@/lib/runtime/http/next/auth-options";
import { countRequest } from "@/lib/runtime/http/request-rate";
import { errorResponse } from "@/lib/runtime/http/error-response";

const MAX_FORM_BYTES = 16 * 1024;

async function handle(request: NextRequest, context: { params: Promise<{ nextauth: string[] }> }): Promise<Response> {
  try {
    const address = clientAddress(request.headers);
    await countRequest(`address ${address}`);
    // next-auth reads a whole body into memory, from anyone.
    if (request.headers.has("transfer-encoding") || Number(request.headers.get("content-length")) > MAX_FORM_BYTES) {
      throw new Refusal("too_large", "A sign-in form must state its length, which is at most 16 kB.");
    }
    const response: Response = await NextAuth(request, context, authOptions(address));
    response.headers.set("Cache-Control", "no-store");
    return response;
  } catch (error) {
    return errorResponse(error);
  }
}

export { handle as GET, handle as POST };
