import { headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import { cache } from "react";
import type { Actor } from "@/lib/access/actor";
import { rememberFor } from "@/lib/access/once-a-page";
import { clientAddress } from "../client-address";
import { Refusal } from "@/lib/shared/refusal";
import { can, type Permission } from "@/lib/access/permissions";
import { readSessionId } from "../session-cookie";
import { resumeSession } from "@/lib/features/people/sign-in/sessions";
import { PATH_HEADER, signInPath } from "../sign-in-path";

/** React keeps it only during a render, so a server action always reads afresh. */
const answersOfPage = cache(() => new Map<string, Promise<unknown>>());

/** Whoever is signed in, or null. Read once for each page. */
export const currentActor = cache(() => readActor({ toSetUp: false }));

/** Also someone who has given their password, and must set up an authenticator before all else. */
export const actorSettingUp = cache(() => readActor({ toSetUp: true }));

async function readActor(purpose: { toSetUp: boolean }): Promise<Actor | null> {
  const requestHeaders = await headers();
  const sessionId = await readSessionId(requestHeaders);
  const actor = sessionId ? await resumeSession(sessionId, clientAddress(requestHeaders), purpose) : null;
  if (actor) rememberFor(actor, answersOfPage);
  return actor;
}

/** Every signed-in page starts with this. A layout is not enough, since Next can render a page without it. */
export async function requireActor(permission: Permission = "account:use"): Promise<Actor> {
  const actor = await currentActor();
  if (!actor) redirect(signInPath((await headers()).get(PATH_HEADER)));
  if (!can(actor, permission)) notFound();
  return actor;
}

/** Shows the "not found" page when an operation refuses to give what the address names. */
export async function orNotFound<Value>(operation: Promise<Value>): Promise<Value> {
  try {
    return await operation;
  } catch (error) {
    if (error instanceof Refusal && ["not_found", "forbidden", "invalid"].includes(error.kind)) notFound();
    throw error;
  }
}
