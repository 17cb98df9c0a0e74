import type { PartFacts } from "@/lib/engine/validation/types";
import type { Rulebook } from "@/lib/engine/rules/model";
import { fileCodeOf, getCollection, getRecordType } from "@/lib/engine/rules/lookup";
import { db } from "@/lib/platform/db/client";
import type { Version, VersionPart } from "./load-version";

export interface DroppedFile {
  college: string;
  code: string;
  name: string;
  /** The last version that had it, and its records there. */
  version: number;
  records: number;
}

/**
 * The files that a college's earlier versions had and this one lacks, unless it declares nothing to report for them.
 * It looks back as far as the last certified version, so that a correction in between does not hide the loss.
 */
export async function findDroppedFiles(
  rules: Rulebook,
  { submission, window }: Version,
  part: VersionPart,
): Promise<DroppedFile[]> {
  const { organizationId, college } = part;
  const earlier = await db().submission.findMany({
    where: {
      windowId: window.id,
      createdAt: { lt: submission.createdAt },
      currentResult: { parts: { some: { organizationId } } },
    },
    select: {
      version: true,
      currentResult: { select: { parts: { where: { organizationId }, select: { facts: true } } } },
      certifications: { where: { parts: { some: { organizationId } } }, select: { id: true } },
    },
    orderBy: { createdAt: "desc" },
  });
  const files = getCollection(rules, window.collection)
    .records.map((code) => getRecordType(rules, code))
    .filter(({ code, reference }) => !reference && code !== "TX");
  const countIn = ({ records }: PartFacts, code: string): number =>
    files.reduce((sum, type) => sum + (fileCodeOf(type) === code ? (records[type.code]?.read ?? 0) : 0), 0);
  const lacking = files.filter(
    (type) =>
      fileCodeOf(type) === type.code &&
      countIn(part.facts, type.code) === 0 &&
      !submission.nothingToReport.includes(type.code),
  );

  const dropped = new Map<string, DroppedFile>();
  for (const { version, currentResult, certifications } of earlier) {
    for (const { code, name } of lacking) {
      const records = countIn(currentResult!.parts[0].facts as unknown as PartFacts, code);
      if (records > 0 && !dropped.has(code)) dropped.set(code, { college, code, name, version, records });
    }
    if (certifications.length > 0) break;
  }
  return [...dropped.values()];
}
