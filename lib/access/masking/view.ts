import { db } from "@/lib/platform/db/client";
import { getCollection, getRecordType } from "@/lib/states";
import type { Element, RecordType } from "@/lib/engine/rules/model";
import type { Actor } from "../actor";
import { recordAudit } from "../audit";
import { authorize, can, type Permission } from "../permissions";
import type { OpenedSubmission } from "../scope";

/** Whether values stay on the portal's pages, or leave it by the API or a download. */
export type Purpose = "page" | "export";

/** Which kinds of protected value are shown. Identifiers are masked before they are stored. */
export interface View {
  sensitive: boolean;
  confidential: boolean;
  /** Lines of a district's file that may hold the text of more than one college. */
  districtOnly: boolean;
}

/** What is shown unless someone asks for more. */
export function viewFor(actor: Actor, purpose: Purpose): View {
  return {
    sensitive: false,
    confidential: purpose === "page" || can(actor, "confidential:export"),
    districtOnly: actor.role !== "staff" || actor.organization?.kind === "district",
  };
}

/** The only way to a view with sensitive values, and the step before showing a full identifier. It is always audited. */
export async function reveal(
  actor: Actor,
  purpose: Purpose,
  { submission }: OpenedSubmission,
  /** Completes "Revealed the protected values of ...", with no student data: "SB record 12". */
  what: string,
): Promise<View> {
  for (const permission of neededToReveal(purpose, submission.window.collection)) authorize(actor, permission);
  await recordAudit(db(), actor, {
    action: purpose === "page" ? "reveal.shown" : "reveal.exported",
    summary: `Revealed the protected values of ${what}, in version ${submission.version} from ${submission.organization.name} for term ${submission.window.term}.`,
    organizationId: submission.organizationId,
    subject: submission.id,
  });
  return { ...viewFor(actor, purpose), sensitive: true };
}

export function isHidden(view: View, { protection }: Element): boolean {
  return (protection === "sensitive" || protection === "confidential") && !view[protection];
}

export function holdsConfidential(type: RecordType): boolean {
  return type.elements.some(({ protection }) => protection === "confidential");
}

/** Whether full identifiers of this collection may leave the portal with this person. */
export function canExportRevealed(actor: Actor, collection: string): boolean {
  return neededToReveal("export", collection).every((permission) => can(actor, permission));
}

/** Originals hold everything in clear, for every college in them. */
export function canDownloadOriginals(actor: Actor, { whole, submission }: OpenedSubmission): boolean {
  return whole && canExportRevealed(actor, submission.window.collection);
}

/** Washington's identifiers are themselves confidential, so taking them out of the portal needs both permissions. */
function neededToReveal(purpose: Purpose, collection: string): Permission[] {
  const isConfidential = getCollection(collection).records.map(getRecordType).some(holdsConfidential);
  return purpose === "export" && isConfidential ? ["protected:reveal", "confidential:export"] : ["protected:reveal"];
}
