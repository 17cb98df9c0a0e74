import { type Actor, recordAudit } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { findDraft } from "./find-draft";

export async function downloadDraft(actor: Actor, id: string): Promise<{ name: string; source: string }> {
  const { name, source, state } = await findDraft(actor, id);
  await recordAudit(db(), actor, {
    action: "download.rules",
    summary: `Downloaded the draft rules “${name}”.`,
    state,
    subject: id,
  });
  return { name: `${name}.yaml`, source };
}
