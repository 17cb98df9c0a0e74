import { Refusal, type Actor } from "@/lib/access";
import { clientAddress } from "./client-address";
import { isCrossSiteChange } from "./cross-site";
import { countRequest } from "./request-rate";
import { readSessionId } from "./session-cookie";
import { resumeSession } from "@/lib/features/people/sign-in/sessions";
import { authenticateToken } from "@/lib/features/people/tokens/authenticate-token";

export async function authenticateRequest(request: Request): Promise<Actor> {
  const address = clientAddress(request.headers);
  await countRequest(`address ${address}`);
  const actor = await identify(request, address);
  await countRequest(`person ${actor.id}`);
  return actor;
}

async function identify(request: Request, address: string | undefined): Promise<Actor> {
  const token = /^Bearer +(.*)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
  if (token !== undefined) {
    const actor = await authenticateToken(token, address);
    if (!actor)
      throw new Refusal("unauthenticated", "The API token is not valid. It may have expired or been revoked.");
    return actor;
  }
  const sessionId = await readSessionId(request.headers);
  const actor = sessionId && (await resumeSession(sessionId, address));
  if (!actor) throw new Refusal("unauthenticated", "Sign in, or send an API token as Authorization: Bearer TOKEN.");
  if (isCrossSiteChange(request)) throw new Refusal("forbidden", "This request did not come from the portal's pages.");
  return actor;
}
