import { authorize, openOrganization, openWindow, type Actor } from "@/lib/access";
import { fileCodeOf, findRecordType } from "@/lib/engine/rules/lookup";
import type { Rulebook } from "@/lib/engine/rules/model";
import { rulesOfWindow } from "@/lib/features/rule-sets";
import { db } from "@/lib/platform/db/client";
import type { FileSummary } from "@/lib/engine/validation/types";
import { findDeadline, type Deadline } from "@/lib/features/windows/deadline";
import { describeWindow, type WindowView } from "@/lib/features/windows/describe-window";
import { listFilesIn, type FileStanding } from "./list-files-in";
import { recordCodesOf } from "@/lib/features/results/queries/record-counts";
import {
  listCertifications,
  withItsColleges,
  type CertificationEntry,
} from "@/lib/features/review/list-certifications";
import { nameOf } from "@/lib/features/uploads/file-name";
import { filesOf } from "@/lib/features/results/result-files";

export interface UploadSetting extends Deadline {
  window: WindowView;
  organization: { id: string; code: string; name: string };
  /** Those that await a decision, which a new version would end, and those approved. */
  certifications: CertificationEntry[];
  /** As they stand in `latest`. */
  files: FileStanding[];
  /** The organization's own newest version, whose files a new one may keep. */
  latest: {
    id: string;
    version: number;
    nothingToReport: string[];
    /** Each with the codes of the files that it was found to hold. */
    originals: { id: string; name: string; codes: string[] }[];
  } | null;
}

/** What someone needs to know before they send a window's files, for their own organization or one of its colleges. */
export async function prepareUpload(actor: Actor, windowId: string, organizationId?: string): Promise<UploadSetting> {
  authorize(actor, "submission:create");
  const window = describeWindow(await openWindow(actor, windowId));
  const rules = await rulesOfWindow(window);
  const organization = await openOrganization(actor, organizationId ?? actor.organization?.id ?? "");
  const latest = await db().submission.findFirst({
    where: { windowId, organizationId: organization.id },
    orderBy: { version: "desc" },
    include: {
      currentResult: { select: { id: true, sealedFiles: true } },
      files: {
        select: { position: true, original: { select: { id: true, sealedName: true } } },
        orderBy: { position: "asc" },
      },
    },
  });
  const summaries = filesOf(latest?.currentResult);
  const certifications = await listCertifications(actor, windowId, withItsColleges(organization.id));
  return {
    ...(await findDeadline(db(), window, organization)),
    window,
    organization: { id: organization.id, code: organization.code, name: organization.name },
    certifications: certifications.filter(({ stage }) => stage === "certified" || stage === "approved"),
    files: await listFilesIn(actor, window, latest?.id),
    latest: latest && {
      id: latest.id,
      version: latest.version,
      nothingToReport: latest.nothingToReport,
      originals: latest.files.map(({ position, original }) => ({
        id: original.id,
        name: nameOf(original),
        codes: summaries.filter(({ input }) => input === position).flatMap((each) => fileCodesIn(rules, each)),
      })),
    },
  };
}

function fileCodesIn(rules: Rulebook, { records }: FileSummary): string[] {
  return recordCodesOf(rules, records)
    .flatMap((code) => findRecordType(rules, code) ?? [])
    .map(fileCodeOf);
}
