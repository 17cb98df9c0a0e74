import { z } from "zod";
import { recordAudit, Refusal, type Actor } from "@/lib/access";
import { reveal, resultViewFor, type ResultView } from "@/lib/access/masking";
import { db } from "@/lib/platform/db/client";
import { openResult, type OpenedResult, type ResultQuery } from "../queries/open-result";

export interface Download {
  name: string;
  body: ReadableStream<Uint8Array> | string;
}

export const idsQuery = z.object({
  ids: z.enum(["masked", "full"]).default("masked").describe("Full ids need permission, and are audited as a reveal."),
});

export async function openForDownload(actor: Actor, id: string, query: ResultQuery): Promise<OpenedResult> {
  const open = await openResult(actor, id, query);
  if (!open?.chosen.length) throw new Refusal("conflict", "This submission has no result to download yet.");
  return open;
}

export interface Export {
  open: OpenedResult;
  view: ResultView;
  fullIds: boolean;
  /** The file's name, without its extension. */
  stem: string;
}

/** Checks that they may leave, and audits that they did. With full ids, `revealed` says whose, with no student data. */
export async function startExport(
  actor: Actor,
  open: OpenedResult,
  what: "findings" | "records",
  revealed: string | false,
): Promise<Export> {
  const { prunedAt, version, window } = open.opened.submission;
  if (prunedAt) throw new Refusal("conflict", `This version's ${what} are no longer kept. Its totals remain.`);
  if (revealed) await reveal(actor, "export", open, revealed);
  await auditDownload(actor, open, what);
  const stem = `${what}-${reporterOf(open)}-${window.term}-v${version}${revealed ? "-full-ids" : ""}`;
  return { open, view: resultViewFor(actor, "export", open), fullIds: Boolean(revealed), stem };
}

export async function auditDownload(
  actor: Actor,
  { opened: { submission } }: OpenedResult,
  what: string,
): Promise<void> {
  await recordAudit(db(), actor, {
    action: `download.${what}`,
    summary: `Downloaded the ${what} of version ${submission.version} from ${submission.organization.name} for term ${submission.window.term}.`,
    organizationId: submission.organizationId,
    subject: submission.id,
  });
}

/** The code of whoever the download is about: the one college chosen, else the sender. */
export function reporterOf({ opened, where }: OpenedResult): string {
  return where.college?.in[0] ?? opened.submission.organization.code;
}
