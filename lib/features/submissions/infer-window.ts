import { invalidField, windowScope, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import type { Window } from "@/lib/platform/db/generated/client";
import type { InputFile } from "@/lib/engine/intake/types";
import { identifySet } from "@/lib/engine/validation/identify-set";
import { windowTitle } from "@/lib/features/windows/describe-window";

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
