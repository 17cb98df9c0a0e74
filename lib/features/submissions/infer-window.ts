import { invalidField, windowScope, type Actor } from "@/lib/access";
import { db } from "@/lib/db/client";
import type { Window } from "@/lib/db/generated/client";
import type { InputFile } from "@/lib/intake/types";
import { identifySet } from "@/lib/validation/identify-set";
import { windowTitle } from "../windows/describe-window";

/** For senders that name no window, such as a nightly job. */
export async function inferWindow(actor: Actor, files: InputFile[]): Promise<Window> {
  const set = await identifySet(files);
  if (!set) throw invalidField("windowId", "No record in these files says which term they are for. Name the window.");
  const { collection, term } = set;
  const window = await db().window.findFirst({ where: { collection, term, ...windowScope(actor) } });
  if (!window)
    throw invalidField("windowId", `The files are for ${windowTitle(set)}, and you have no window for that.`);
  return window;
}
