import { db } from "@/lib/platform/db/client";
import { daysBetween, today } from "@/lib/shared/days";
import { setWindowStatus } from "@/lib/features/windows/set-window-status";
import type { Stage } from "./stage";

/** Closes a window, and moves all that happened in it from today to an earlier day. The audit log keeps the true times. */
export async function closeInThePast({ admin }: Stage, windowId: string, day: string): Promise<void> {
  await setWindowStatus(admin, { windowId, status: "closed" });
  const back = `${Math.max(0, daysBetween(day, today()))} days`;
  await db().$executeRaw`
    WITH submissions AS (
      UPDATE "Submission" SET "createdAt" = "createdAt" - ${back}::interval WHERE "windowId" = ${windowId}::uuid RETURNING id
    ), results AS (
      UPDATE "Result" SET "createdAt" = "createdAt" - ${back}::interval, "startedAt" = "startedAt" - ${back}::interval,
        "finishedAt" = "finishedAt" - ${back}::interval
      WHERE "submissionId" IN (TABLE submissions)
    ), certifications AS (
      UPDATE "Certification" SET "certifiedAt" = "certifiedAt" - ${back}::interval
      WHERE "submissionId" IN (TABLE submissions) RETURNING id
    ), parts AS (
      UPDATE "CertifiedPart" SET "dueOn" = "dueOn" - ${back}::interval, "decidedAt" = "decidedAt" - ${back}::interval
      WHERE "certificationId" IN (TABLE certifications)
    ), extensions AS (
      UPDATE "Reporting" SET "extendedTo" = "extendedTo" - ${back}::interval WHERE "windowId" = ${windowId}::uuid
    )
    UPDATE "Window" SET "opensOn" = "opensOn" - ${back}::interval, "dueOn" = "dueOn" - ${back}::interval
    WHERE id = ${windowId}::uuid`;
}
