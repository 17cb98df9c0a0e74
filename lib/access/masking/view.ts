import { getCollection, getRecordType } from "@/lib/engine/rules/lookup";
import { db } from "@/lib/platform/db/client";
import type { Element, RecordType, Rulebook } from "@/lib/engine/rules/model";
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

/** Which elements are protected, and where they lie, is for the rules that judged a result to say. */
export interface ResultView extends View {
  rules: Rulebook;
}

export function resultViewFor(actor: Actor, purpose: Purpose, { rules }: { rules: Rulebook }): ResultView {
  return { ...viewFor(actor, purpose), rules };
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
  { opened: { submission }, rules }: { opened: OpenedSubmission; rules: Rulebook },
  /** Completes "Revealed the protected values of ...", with no student data: "SB record 12". */
  what: string,
): Promise<ResultView> {
  for (const permission of neededToReveal(rules, purpose, submission.window.collection)) authorize(actor, permission);
  await recordAudit(db(), actor, {
    action: purpose === "page" ? "reveal.shown" : "reveal.exported",
    summary: `Revealed the protected values of ${what}, in version ${submission.version} from ${submission.organization.name} for term ${submission.window.term}.`,
    organizationId: submission.organizationId,
    subject: submission.id,
  });
  return { ...viewFor(actor, purpose), rules, sensitive: true };
}

export function isHidden(view: View, { protection }: Element): boolean {
  return (protection === "sensitive" || protection === "confidential") && !view[protection];
}

export function holdsConfidential(type: RecordType): boolean {
  return type.elements.some(({ protection }) => protection === "confidential");
}

/** Whether full identifiers of this collection may leave the portal with this person. */
export function canExportRevealed(rules: Rulebook, actor: Actor, collection: string): boolean {
  return neededToReveal(rules, "export", collection).every((permission) => can(actor, permission));
}

/** Originals hold everything in clear, for every college in them. */
export function canDownloadOriginals(rules: Rulebook, actor: Actor, { whole, submission }: OpenedSubmission): boolean {
  return whole && canExportRevealed(rules, actor, submission.window.collection);
}

/** Washington's identifiers are themselves confidential, so taking them out of the portal needs both permissions. */
function neededToReveal(rules: Rulebook, purpose: Purpose, collection: string): Permission[] {
  const isConfidential = getCollection(rules, collection).records.some((code) =>
    holdsConfidential(getRecordType(rules, code)),
  );
  return purpose === "export" && isConfidential ? ["protected:reveal", "confidential:export"] : ["protected:reveal"];
}
