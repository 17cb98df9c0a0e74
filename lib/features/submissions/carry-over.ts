import { invalidField, openSubmission, Refusal, type Actor } from "@/lib/access";
import { fileCodeOf, getCollection, getRecordType } from "@/lib/engine/rules/lookup";
import type { Rulebook } from "@/lib/engine/rules/model";
import { rulesOfWindow } from "@/lib/features/rule-sets";
import { db } from "@/lib/platform/db/client";
import type { Original, Submission, SubmissionFile, Window } from "@/lib/platform/db/generated/client";
import type { FileSummary } from "@/lib/engine/validation/types";
import { openOriginal } from "@/lib/features/uploads/open-original";
import { peekFileCodes } from "@/lib/features/uploads/peek-file-codes";
import { filesOf } from "@/lib/features/results/result-files";

export interface CarriedOver {
  kept: (SubmissionFile & { original: Original })[];
  nothingToReport: string[];
}

export async function findBase(actor: Actor, id: string): Promise<Submission> {
  const { submission, whole } = await openSubmission(actor, id);
  if (!whole)
    throw new Refusal("forbidden", "Your district sent that version, so only the district can replace its files.");
  return submission;
}

/**
 * What a new version takes from the last: every file that still has something to give. The engine sets aside the
 * replaced records of a file that is kept, so it is safe to keep one where there is doubt.
 */
export async function carryOver(
  base: Submission,
  window: Window,
  uploads: Original[],
  request: { remove: string[]; nothingToReport?: string[] },
): Promise<CarriedOver> {
  const { files, currentResult } = await db().submission.findUniqueOrThrow({
    where: { id: base.id },
    select: {
      files: { include: { original: true }, orderBy: { position: "asc" } },
      currentResult: { select: { id: true, sealedFiles: true } },
    },
  });
  if (request.remove.some((id) => !files.some(({ originalId }) => originalId === id))) {
    throw invalidField("remove", `Version ${base.version} has no such file to remove.`);
  }

  const rules = await rulesOfWindow(window);
  const sentCodes = await peekFileCodes(rules, uploads.map(openOriginal), window.collection);
  const nothingToReport = [...new Set(request.nothingToReport ?? base.nothingToReport)].filter(
    (code) => !sentCodes.has(code),
  );
  const superseded = new Set([...sentCodes, ...nothingToReport]);
  const summaries = filesOf(currentResult);
  const kept = files.filter(({ originalId, position }) => {
    if (request.remove.includes(originalId) || uploads.some(({ id }) => id === originalId)) return false;
    return !isSpent(
      rules,
      summaries.filter(({ input }) => input === position),
      superseded,
      window.collection,
    );
  });
  return { kept, nothingToReport };
}

/** A file is spent when its records are all replaced, or when it gave the collection nothing but errors. */
function isSpent(
  rules: Rulebook,
  sources: FileSummary[],
  superseded: ReadonlySet<string>,
  collection: string,
): boolean {
  const codes = sources.flatMap(({ records }) => Object.keys(records).filter((code) => records[code].read > 0));
  const taken = codes.filter((code) => getCollection(rules, collection).records.includes(code));
  if (taken.length > 0) return taken.every((code) => superseded.has(fileCodeOf(getRecordType(rules, code))));
  return codes.length > 0 || sources.some(({ readable, replaced }) => !readable || replaced > 0);
}
