import { z } from "zod";
import { parseInput, Refusal, type Actor } from "@/lib/access";
import { viewFor, type Purpose } from "@/lib/access/masking";
import { db } from "@/lib/db/client";
import { Prisma, type Finding } from "@/lib/db/generated/client";
import type { Severity } from "@/lib/dictionary/model";
import { cursorQuery, readPage, type Cursors, type Seek } from "./cursor-page";
import { describeFinding, type StoredFinding } from "./describe-finding";
import { inParts, openResult, type OpenedResult } from "./open-result";
import { beyond, direction } from "./query-in-order";

const CHANGES = ["new", "remaining", "fixed"] as const;
export type Change = (typeof CHANGES)[number];

export const compareQuery = cursorQuery.extend({
  with: z.string().describe("The id of the other version."),
  show: z.enum(CHANGES).optional().describe("Which findings to list. Left out, the first kind that has any."),
  edit: z.string().max(200).optional(),
});

export type ChangeCounts = Record<Change, number>;

export interface VersionComparison extends Cursors {
  /** Submission ids. */
  older: string;
  newer: string;
  totals: ChangeCounts;
  edits: ({ edit: string; severity: Severity } & ChangeCounts)[];
  show: Change;
  /** Fixed findings are the older version's, and the others the newer's. */
  findings: StoredFinding[];
  /** A version had more findings than are stored, and only the stored ones were compared. */
  truncated: boolean;
}

type Side = OpenedResult["where"];

/** What makes two findings the same one. Lines move, so they are no part of it. */
const IDENTITY = Prisma.sql`edit, college, record, key, person`;

export async function compareVersions(
  actor: Actor,
  id: string,
  input: z.input<typeof compareQuery>,
  purpose: Purpose = "page",
): Promise<VersionComparison> {
  const query = parseInput(compareQuery, input);
  const [older, newer] = await openPair(actor, [id, query.with]);
  const edits = await countChanges(older.where, newer.where);
  const count = (change: Change, edit?: string): number =>
    edits.reduce((sum, row) => sum + (row.edit === (edit ?? row.edit) ? row[change] : 0), 0);
  const show = query.show ?? CHANGES.find((change) => count(change, query.edit) > 0) ?? "new";
  const [listed, other] = show === "fixed" ? [older, newer] : [newer, older];
  const concerned = edits
    .filter((row) => row[show] > 0 && row.edit === (query.edit ?? row.edit))
    .map(({ edit }) => edit);
  const { rows, ...cursors } = await readPage<Finding>(
    query,
    ({ position }) => position,
    async (seek) =>
      concerned.length > 0 ? selectChanged(listed.where, other.where, concerned, show === "remaining", seek) : [],
  );
  const view = viewFor(actor, purpose);
  return {
    older: older.opened.submission.id,
    newer: newer.opened.submission.id,
    totals: { fixed: count("fixed"), new: count("new"), remaining: count("remaining") },
    edits,
    show,
    findings: rows.map((row) => describeFinding(view, listed.files, row)),
    truncated: older.result.findingsOmitted + newer.result.findingsOmitted > 0,
    ...cursors,
  };
}

/** Older first. When a college sent one and its district the other, both are cut to that college's part. */
async function openPair(actor: Actor, ids: [string, string]): Promise<OpenedResult[]> {
  const [a, b] = await Promise.all(ids.map((id) => openResult(actor, id)));
  if (!a || !b) throw new Refusal("conflict", "A version can be compared only once it has been checked.");
  const submissions = [a, b].map(({ opened }) => opened.submission);
  const [first, second] = submissions;
  const college = submissions.find(({ organization }) =>
    submissions.some((other) => other.organizationId === organization.districtId),
  );
  if (first.windowId !== second.windowId || (first.organizationId !== second.organizationId && !college)) {
    throw new Refusal("invalid", "Only versions for the same college and window can be compared.");
  }
  if (first.prunedAt || second.prunedAt) {
    throw new Refusal(
      "conflict",
      "The findings of one of these versions are no longer kept, so they cannot be compared.",
    );
  }
  const inOrder = first.createdAt.getTime() - second.createdAt.getTime() || first.version - second.version;
  return (inOrder <= 0 ? [a, b] : [b, a]).map((open) =>
    college ? { ...open, where: { ...open.where, college: { in: [college.organization.code] } } } : open,
  );
}

function within(side: Side): Prisma.Sql {
  return Prisma.sql`("resultId" = ${side.resultId} AND ${inParts(side)})`;
}

/** Findings of one identity are counted, not paired: three before and one after is two fixed and one remaining. */
function countChanges(older: Side, newer: Side): Promise<VersionComparison["edits"]> {
  return db().$queryRaw`
    SELECT edit, min(severity) AS severity,
      sum(greatest(was - now, 0))::int AS fixed,
      sum(greatest(now - was, 0))::int AS new,
      sum(least(was, now))::int AS remaining
    FROM (
      SELECT edit, min(severity) AS severity,
        count(*) FILTER (WHERE "resultId" = ${older.resultId}) AS was,
        count(*) FILTER (WHERE "resultId" = ${newer.resultId}) AS now
      FROM "Finding" WHERE ${within(older)} OR ${within(newer)} GROUP BY ${IDENTITY}
    ) identities
    GROUP BY edit ORDER BY severity, new DESC, remaining DESC, fixed DESC, edit`;
}

/** The findings of one version that have a match in the other, or that have none. */
function selectChanged(listed: Side, other: Side, edits: string[], matched: boolean, seek: Seek): Promise<Finding[]> {
  return db().$queryRaw`
    WITH page AS MATERIALIZED (
      SELECT position FROM (
        SELECT "resultId", position,
          count(*) FILTER (WHERE "resultId" = ${listed.resultId}) OVER (same ORDER BY position) AS nth,
          count(*) FILTER (WHERE "resultId" = ${other.resultId}) OVER same AS others
        FROM "Finding" WHERE (${within(listed)} OR ${within(other)}) AND edit = ANY (${edits}::text[])
        WINDOW same AS (PARTITION BY ${IDENTITY})
      ) ranked
      WHERE "resultId" = ${listed.resultId} AND (nth <= others) = ${matched} AND position ${beyond(seek)} ${seek.from}
      ORDER BY position ${direction(seek)} LIMIT ${seek.limit}
    )
    SELECT * FROM "Finding" WHERE "resultId" = ${listed.resultId} AND position = ANY (ARRAY(SELECT position FROM page))
    ORDER BY position ${direction(seek)}`;
}
