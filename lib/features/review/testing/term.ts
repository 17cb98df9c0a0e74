import type { Actor } from "@/lib/access";
import { admin, reviewer, staffOf } from "@/lib/access/testing/actors";
import { db } from "@/lib/platform/db/client";
import { generateSet } from "@/lib/states/california/synthetic";
import { bytesOf } from "@/lib/states/synthetic/file";
import { runValidation } from "@/lib/features/submissions/validating/run-validation";
import { submitFiles } from "@/lib/features/submissions/submit-files";
import { lockReporting } from "@/lib/features/windows/lock-reporting";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { getBoard } from "../board/get-board";

export const OUT_OF_STATE = "SB09-out-of-state-share";

export interface Contents {
  colleges?: string[];
  mistakes?: "none" | "typical";
  outOfStateShare?: number;
  students?: number;
  /** The codes of the files to send. By default all. */
  only?: string[];
}

let windowsOpened = 0;

/** A window of its own, so that tests can share a database, and the people of district 860 and the state. */
export async function startTerm(setUp: Record<string, unknown> = {}) {
  const term = `${26 + windowsOpened++}7`;
  const window = await openTestWindow({ term, ...setUp });
  const people = {
    college: await staffOf("ca-861"),
    otherCollege: await staffOf("ca-862"),
    district: await staffOf("ca-860"),
    reviewer: await reviewer({ name: "First Reviewer" }),
    otherReviewer: await reviewer({ name: "Second Reviewer" }),
    admin: await admin(),
  };

  /** Each of `contents` makes a set of files, and they are all sent together. */
  function upload(actor: Actor, ...contents: Contents[]) {
    const own = actor.organization?.kind === "district" ? ["861", "862"] : [actor.organization!.code];
    const files = (contents.length > 0 ? contents : [{}]).flatMap((content, index) =>
      generateSet({ colleges: own, term, students: 60, seed: 1 + index, mistakes: "none", ...content })
        .filter(({ name }) => content.only?.some((code) => name.endsWith(`${code}.DAT`)) ?? true)
        .map((file) => ({ name: `${index}-${file.name}`, bytes: bytesOf(file) })),
    );
    return submitFiles(actor, { windowId: window.id, files });
  }

  async function send(actor: Actor, ...contents: Contents[]) {
    const submission = await upload(actor, ...contents);
    await runValidation(submission.resultId);
    return submission;
  }

  async function standingOf(code: string) {
    const { rows } = await getBoard(people.reviewer, window.id);
    return rows.find(({ organization }) => organization.code === code)!;
  }

  async function acceptedResultOf(code: string) {
    const where = { windowId: window.id, organizationId: `ca-${code}` };
    return (await db().reporting.findFirstOrThrow({ where })).acceptedResultId;
  }

  /** Has every act under way at once, each having read what it reads before its lock, and lets them go in order. */
  async function race(...acts: (() => Promise<unknown>)[]) {
    const outcomes: Promise<string>[] = [];
    await db().$transaction(async (tx) => {
      await lockReporting(tx, window.id, "ca-860");
      for (const act of acts) {
        outcomes.push(
          act().then(
            () => "done",
            (error: Error) => error.message,
          ),
        );
        await untilWaiting(outcomes.length);
      }
    });
    return Promise.all(outcomes);
  }

  return { ...people, window, windowId: window.id, upload, send, standingOf, acceptedResultOf, race };
}

async function untilWaiting(count: number) {
  for (;;) {
    const [{ waiting }] = await db().$queryRaw<{ waiting: number }[]>`
      SELECT count(*)::int AS waiting FROM pg_stat_activity
      WHERE datname = current_database() AND wait_event = 'advisory'`;
    if (waiting >= count) return;
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}

export async function noticesOf(actor: Actor) {
  return db().notice.findMany({ where: { userId: actor.id }, orderBy: { createdAt: "asc" } });
}

export async function auditOf(subject: string) {
  const entries = await db().auditEntry.findMany({ where: { subject }, orderBy: { id: "asc" } });
  return entries.map(({ action }) => action);
}
