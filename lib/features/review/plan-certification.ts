import type { Settings } from "@/lib/engine/validation/types";
import { judgeParts, judgeSet } from "@/lib/engine/validation/verdict";
import type { Transaction } from "@/lib/platform/db/client";
import { findDeadline } from "@/lib/features/windows/deadline";
import { worstOf } from "@/lib/engine/validation/verdict";
import { VERDICT_PHRASES } from "./announce-result";
import { isSignedPart, type Version, type VersionPart } from "./load-version";
import { receiptNumber } from "./receipt-number";
import { stands } from "./status";

export interface CertifiablePart extends VersionPart {
  dueOn: string;
}

export type CertificationPlan =
  { obstacle: string; parts?: undefined } | { obstacle?: undefined; parts: CertifiablePart[] };

/** Which parts a signature would cover today, or why there can be none. */
export async function planCertification(tx: Transaction, version: Version): Promise<CertificationPlan> {
  const current = version.parts.filter(({ replacedBy }) => !replacedBy);
  const unsigned = current.filter((part) => !isSignedPart(part));
  const obstacle = findObstacle(version, current, unsigned) ?? (await findNothingLeft(tx, version));
  if (obstacle) return { obstacle };

  const parts: CertifiablePart[] = [];
  let closed = "";
  for (const part of unsigned) {
    const { dueOn, closedReason } = await findDeadline(tx, version.window, part.organization);
    if (closedReason) closed = closedReason;
    else parts.push({ ...part, dueOn });
  }
  return parts.length > 0 ? { parts } : { obstacle: closed };
}

/** Release 0.1.0 partly accepted a set whose records were all rejected, and its verdicts are still stored. */
async function findNothingLeft(tx: Transaction, { result, parts }: Version): Promise<string | undefined> {
  if (result?.verdict !== "partly_accepted") return undefined;
  const { settings } = await tx.result.findUniqueOrThrow({ where: { id: result.id }, select: { settings: true } });
  const facts = parts.map(({ facts, college }) => ({ ...facts, college }));
  const { verdict, reasons } = judgeSet(judgeParts(facts, settings as Settings));
  return stands(verdict) ? undefined : `This version cannot be certified. ${reasons.join(" ")} Send corrected files.`;
}

function findObstacle(version: Version, current: VersionPart[], unsigned: VersionPart[]): string | undefined {
  const { submission, result, awaited, parts } = version;
  if (!version.whole) return `${submission.organization.name} sent this version, so its staff certify it.`;
  if (version.checking) return "This version is being checked. Wait for its verdict.";
  if (!result) return "This version could not be checked, so it has no verdict to certify.";
  if (current.length === 0) {
    return `${parts[0]?.replacedBy?.name ?? "A newer version"} has replaced this one, so this one cannot be certified.`;
  }
  if (unsigned.length === 0) {
    const { signerName, number } = current[0].certified!.certification;
    return `${signerName} has already certified this version, with receipt ${receiptNumber(number)}.`;
  }
  if (awaited)
    return `${awaited.name} has arrived and is being checked. It may replace this one, so wait for its verdict.`;
  // A college that has since sent its own files no longer holds back the rest of its district's set.
  const judged = parts.filter(({ replacedBy, organization }) => !replacedBy || organization.kind === "district");
  const verdict = judged.length < parts.length ? worstOf(judged.map((part) => part.verdict)) : result.verdict;
  if (!stands(verdict)) return `This version is ${VERDICT_PHRASES[verdict]}. Only an accepted one can be certified.`;
  return undefined;
}
