import type { z } from "zod";
import {
  type Actor,
  authorize,
  invalidField,
  openOrganization,
  openWindow,
  parseInput,
  recordAudit,
  Refusal,
  windowScope,
} from "@/lib/access";
import { fileCodesOf, getCollection } from "@/lib/engine/rules/lookup";
import type { Rulebook } from "@/lib/engine/rules/model";
import { publishedRules, rulesOfWindow } from "@/lib/features/rule-sets";
import { db, type Transaction } from "@/lib/platform/db/client";
import type { Original, Window } from "@/lib/platform/db/generated/client";
import { checkUploadLimits } from "@/lib/features/uploads/limits";
import { openOriginal } from "@/lib/features/uploads/open-original";
import type { CreatedSubmission } from "@/lib/features/uploads/protocol";
import { newSubmissionSchema } from "@/lib/features/uploads/schemas";
import { admitSubmission } from "@/lib/features/windows";
import { windowTitle } from "@/lib/features/windows/describe-window";
import { onSubmissionCreated } from "@/lib/features/review/on-submission-created";
import { type InputFile } from "@/lib/engine/intake/types";
import { identifySet } from "@/lib/engine/validation/identify-set";
import { carryOver, findBase, type CarriedOver } from "./carry-over";
import { addResult } from "@/lib/features/results/queue-result";
import { nameOf } from "@/lib/features/uploads/file-name";

export type NewSubmission = z.input<typeof newSubmissionSchema>;

const CREATED = { id: true, version: true, windowId: true, organizationId: true } as const;

/** Makes the next version from completed uploads. Once this returns, a verdict or a visible failure will follow. */
export async function createSubmission(actor: Actor, input: NewSubmission): Promise<CreatedSubmission> {
  authorize(actor, "submission:create");
  const request = parseInput(newSubmissionSchema, input);
  const requestKey = request.requestKey.toWellFormed();
  const repeated = await findRepeated(db(), actor, requestKey, request.uploadIds);
  if (repeated) return repeated;

  const uploads = await findCompletedUploads(actor, request.uploadIds);
  const base = request.basedOn === undefined ? undefined : await findBase(actor, request.basedOn);
  const organization = await openOrganization(
    actor,
    request.organizationId ?? base?.organizationId ?? actor.organization?.id ?? "",
  );
  const windowId = request.windowId ?? base?.windowId;
  const window = await (windowId === undefined
    ? inferWindow(actor, uploads.map(openOriginal))
    : openWindow(actor, windowId));
  if (base && (base.windowId !== window.id || base.organizationId !== organization.id)) {
    throw invalidField("basedOn", "That version belongs to another window or college.");
  }
  if (!base && request.remove.length > 0) throw invalidField("remove", "Name the version to remove files from.");
  refuseUnknownCodes(await rulesOfWindow(window), window, request.nothingToReport ?? []);

  const { kept, nothingToReport }: CarriedOver = base
    ? await carryOver(base, window, uploads, request)
    : { kept: [], nothingToReport: [...new Set(request.nothingToReport)] };
  const originals = [...kept.map(({ original }) => original), ...uploads];
  if (originals.length + nothingToReport.length === 0) throw invalidField("uploadIds", "Choose at least one file.");
  const problem = checkUploadLimits(originals.map(openOriginal));
  if (problem) throw new Refusal("too_large", problem);

  return db().$transaction(async (tx) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${actor.id + requestKey}, 0))`;
    const raced = await findRepeated(tx, actor, requestKey, request.uploadIds);
    if (raced) return raced;

    await admitSubmission(tx, actor, window.id, organization.id);
    const series = { windowId: window.id, organizationId: organization.id };
    const latest = (await tx.submission.aggregate({ where: series, _max: { version: true } }))._max.version ?? 0;
    if (base && base.version !== latest) {
      throw new Refusal(
        "conflict",
        `Version ${latest} has been sent since version ${base.version}. Look at it, then replace its files if you still need to.`,
      );
    }

    await holdOriginals(tx, originals);

    const version = latest + 1;
    const files = [...kept, ...uploads.map(({ id }) => ({ originalId: id, generation: version }))].map(
      ({ originalId, generation }, position) => ({ originalId, generation, position }),
    );
    const submission = await tx.submission.create({
      data: {
        ...series,
        version,
        submitterId: actor.id,
        requestKey,
        nothingToReport,
        createdAt: new Date(),
        files: { createMany: { data: files } },
      },
      select: CREATED,
    });
    await addResult(tx, submission.id, 1);
    await recordAudit(tx, actor, {
      action: "upload.submitted",
      summary: `Sent version ${version} for ${organization.name}, ${windowTitle(window)}. Files: ${uploads.length} new, ${kept.length} kept.`,
      organizationId: organization.id,
      subject: submission.id,
    });
    await onSubmissionCreated(tx, submission.id);
    return submission;
  });
}

/** A double click uploads the files twice, so a repeat is known by their contents and not by their ids. */
async function findRepeated(
  tx: Transaction,
  actor: Actor,
  requestKey: string,
  uploadIds: string[],
): Promise<CreatedSubmission | undefined> {
  const found = await tx.submission.findUnique({
    where: { submitterId_requestKey: { submitterId: actor.id, requestKey } },
    select: { ...CREATED, files: { select: { generation: true, original: { select: { sha256: true } } } } },
  });
  if (!found) return undefined;
  const { files, ...submission } = found;
  const sentBefore = files
    .filter(({ generation }) => generation === submission.version)
    .map(({ original }) => original);
  const sentNow = await tx.original.findMany({ where: { id: { in: uploadIds }, uploaderId: actor.id } });
  if (contentsOf(sentBefore) !== contentsOf(sentNow)) {
    throw new Refusal(
      "conflict",
      `This request already made version ${submission.version}, from other files. Send the new files as a new request.`,
    );
  }
  return submission;
}

function contentsOf(originals: Pick<Original, "sha256">[]): string {
  return originals
    .map(({ sha256 }) => sha256)
    .sort()
    .join();
}

async function findCompletedUploads(actor: Actor, ids: string[]): Promise<Original[]> {
  const found = await db().original.findMany({ where: { id: { in: ids }, uploaderId: actor.id, prunedAt: null } });
  return [...new Set(ids)].map((id) => {
    const upload = found.find((candidate) => candidate.id === id);
    if (!upload) throw uploadGone();
    if (!upload.completedAt) throw new Refusal("conflict", `${nameOf(upload)} has not finished uploading.`);
    return upload;
  });
}

/** Keeps the clean-up from removing the files before the version that needs them is committed. */
async function holdOriginals(tx: Transaction, originals: Original[]): Promise<void> {
  const ids = originals.map(({ id }) => id);
  const held = await tx.$executeRaw`
    SELECT FROM "Original" WHERE id = ANY (${ids}::uuid[]) AND "prunedAt" IS NULL ORDER BY id FOR SHARE`;
  if (held < ids.length) throw uploadGone();
}

function uploadGone(): Refusal {
  return new Refusal("not_found", "One of the uploads was not found. Send the files again.");
}

function refuseUnknownCodes(rules: Rulebook, window: Window, codes: string[]): void {
  const taken = fileCodesOf(rules, getCollection(rules, window.collection));
  if (codes.some((code) => !taken.includes(code))) {
    throw invalidField("nothingToReport", `"Nothing to report" takes these file codes: ${taken.join(", ")}.`);
  }
}

/** For senders that name no window, such as a nightly job. */
async function inferWindow(actor: Actor, files: InputFile[]): Promise<Window> {
  const set = await identifySet(await publishedRules(), files);
  if (!set) throw invalidField("windowId", "No record in these files says which term they are for. Name the window.");
  const { collection, term } = set;
  const window = await db().window.findFirst({ where: { collection, term, ...windowScope(actor) } });
  if (!window)
    throw invalidField("windowId", `The files are for ${windowTitle(set)}, and you have no window for that.`);
  return window;
}
