import { refresh } from "next/cache";
import { headers } from "next/headers";
import { unstable_rethrow } from "next/navigation";
import { log } from "@/lib/platform/log";
import type { Actor } from "@/lib/access/actor";
import { clientAddress } from "../client-address";
import { Refusal } from "@/lib/shared/refusal";
import type { FormFields, FormState } from "@/lib/shared/form-state";
import { authorize, type Permission } from "@/lib/access/permissions";
import { currentActor } from "./require-actor";

type Outcome<Data> = string | (FormState & Data) | void;

/**
 * The body of a server action. `work` returns the message to show, or redirects, and the page is rendered again.
 * A refusal becomes the form's error.
 */
export function runAction<Data = unknown>(
  permission: Permission,
  form: FormData,
  work: (actor: Actor, fields: FormFields) => Promise<Outcome<Data>>,
  identify = currentActor,
): Promise<FormState & Partial<Data>> {
  return runPublicAction(form, async (fields) => {
    const actor = await identify();
    if (!actor) {
      throw new Refusal(
        "unauthenticated",
        "Your session has ended. Sign in again in another tab, then try again here.",
      );
    }
    authorize(actor, permission);
    return work(actor, fields);
  });
}

/** For the few forms that need no sign-in. */
export async function runPublicAction<Data = unknown>(
  form: FormData,
  work: (fields: FormFields, address: string | undefined) => Promise<Outcome<Data>>,
): Promise<FormState & Partial<Data>> {
  const fields = fieldsOf(form);
  try {
    const outcome = await work(fields, clientAddress(await headers()));
    refresh();
    return (typeof outcome === "string" ? { success: outcome } : (outcome ?? {})) as FormState & Partial<Data>;
  } catch (error) {
    unstable_rethrow(error);
    return stateOfError(error) as FormState & Partial<Data>;
  }
}

function stateOfError(error: unknown): FormState {
  if (!(error instanceof Refusal)) {
    log.error({ err: error }, "an action failed");
    return { error: "Something went wrong on our side. Try again in a moment." };
  }
  // The message of a refusal with fields only repeats theirs.
  return Object.keys(error.fields ?? {}).length > 0 ? { fieldErrors: error.fields } : { error: error.message };
}

function fieldsOf(form: FormData): FormFields {
  const names = [...new Set(form.keys())].filter((name) => !name.startsWith("$ACTION"));
  return Object.fromEntries(
    names.flatMap((name): [string, string | string[]][] => {
      const values = form.getAll(name).filter((value) => typeof value === "string");
      if (name.endsWith("[]")) return [[name.slice(0, -2), values]];
      return values.slice(-1).map((value) => [name, value]);
    }),
  );
}
