import { db } from "@/lib/db/client";
import { getCollection, getRecordType } from "@/lib/dictionary";
import type { Element, RecordType } from "@/lib/dictionary/model";
import type { Actor } from "../actor";
import { recordAudit } from "../audit";
import { notFound } from "../errors";
import { authorize, can } from "../permissions";
import type { OpenedSubmission } from "../scope";

/** Whether values stay on the portal's pages, or leave it by the API or a download. */
export type Purpose = "page" | "export";

/** Which kinds of protected value are shown. Identifiers are masked before they are stored. */
export interface View {
  sensitive: boolean;
  confidential: boolean;
}

/** What is shown unless someone asks for more. */
export function viewFor(actor: Actor, purpose: Purpose): View {
  return { sensitive: false, confidential: purpose === "page" || can(actor, "confidential:export") };
}

/** The only way to a view with sensitive values, and the step before showing a full identifier. It is always audited. */
export async function reveal(
  actor: Actor,
  purpose: Purpose,
  { submission }: OpenedSubmission,
  /** Completes "Revealed the protected values of ...", with no student data: "SB record 12". */
  what: string,
): Promise<View> {
  authorize(actor, "protected:reveal");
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

/** Originals hold everything in clear, for every college in them. */
export function canDownloadOriginals(actor: Actor, opened: OpenedSubmission): boolean {
  return (
    opened.whole && can(actor, "protected:reveal") && (!isConfidential(opened) || can(actor, "confidential:export"))
  );
}

export function authorizeOriginals(actor: Actor, opened: OpenedSubmission): void {
  if (!opened.whole) throw notFound("file");
  authorize(actor, "protected:reveal");
  if (isConfidential(opened)) authorize(actor, "confidential:export");
}

function isConfidential({ submission }: OpenedSubmission): boolean {
  return getCollection(submission.window.collection).records.map(getRecordType).some(holdsConfidential);
}
