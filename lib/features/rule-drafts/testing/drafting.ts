import type { Actor } from "@/lib/access";
import { changeDraft } from "../change-draft";
import { getDraft } from "../get-draft";
import { openDraft } from "../open-draft";
import { publishDraft } from "../publish-draft";

export const HOUSING = {
  kind: "add-element",
  record: "SB",
  id: "SB40",
  name: "housing status",
  start: "424",
  width: "1",
  from: "267",
  holds: "codes",
  codes: "1 = Housed\r\n2 = Unhoused\r\nX = Unknown",
  required: "on",
};

export async function draftWith(actor: Actor, changes: object[], state = "CA") {
  const id = await openDraft(actor, { state, name: "A year's changes" });
  for (const change of changes) await changeDraft(actor, id, change);
  return getDraft(actor, id);
}

export async function publish(actor: Actor, id: string, more = {}) {
  const { revision } = await getDraft(actor, id);
  return publishDraft(actor, id, { revision, revalidate: false, ...more });
}
