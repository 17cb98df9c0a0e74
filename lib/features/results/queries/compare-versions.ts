import { z } from "zod";
import { parseInput, Refusal, type Actor } from "@/lib/access";
import { resultViewFor, type Purpose } from "@/lib/access/masking";
import { db } from "@/lib/platform/db/client";
import type { FindingGroup } from "@/lib/platform/db/generated/client";
import type { Severity } from "@/lib/engine/rules/model";
import { FINDINGS, type FindingRow } from "../blocks/lists";
import { findRows, type Seek } from "../blocks/read-blocks";
import { cursorQuery, readPage, type Cursors } from "./cursor-page";
import { describeFinding, type StoredFinding } from "./describe-finding";
import { matchFindings, type MatchedFindings } from "./match-findings";
import { openResult, type OpenedResult } from "./open-result";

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

interface Side extends MatchedFindings {
  open: OpenedResult;
  /** By bucket. */
  groups: Map<number, FindingGroup>;
}

export async function compareVersions(
  actor: Actor,
  id: string,
  input: z.input<typeof compareQuery>,
  purpose: Purpose = "page",
): Promise<VersionComparison> {
  const query = parseInput(compareQuery, input);
  const [older, newer] = await matchSides(await openPair(actor, [id, query.with]));
  const edits = countChanges(older, newer);
  const count = (change: Change, edit?: string): number =>
    edits.reduce((sum, row) => sum + (row.edit === (edit ?? row.edit) ? row[change] : 0), 0);
  const show = query.show ?? CHANGES.find((change) => count(change, query.edit) > 0) ?? "new";
  const listed = show === "fixed" ? older : newer;
  const { rows, ...cursors } = await readPage<FindingRow>(
    query,
    ({ position }) => position,
    (seek) => selectChanged(listed, show === "remaining", query.edit, seek),
  );
  const view = resultViewFor(actor, purpose, listed.open);
  return {
    older: older.open.opened.submission.id,
    newer: newer.open.opened.submission.id,
    totals: { fixed: count("fixed"), new: count("new"), remaining: count("remaining") },
    edits,
    show,
    findings: rows.map((row) => describeFinding(view, listed.open, row)),
    truncated: older.open.result.findingsOmitted + newer.open.result.findingsOmitted > 0,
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

async function matchSides(pair: OpenedResult[]): Promise<Side[]> {
  const matches = await matchFindings(pair);
  return Promise.all(
    pair.map(async (open, index) => {
      const groups = await db().findingGroup.findMany({ where: open.where });
      return { ...matches[index], open, groups: new Map(groups.map((group) => [group.bucket, group])) };
    }),
  );
}

/** Errors first, then by what is new, what remains and what was fixed. */
function countChanges(older: Side, newer: Side): VersionComparison["edits"] {
  const edits = new Map<string, VersionComparison["edits"][number]>();
  function count({ groups }: Side, bucket: number, change: Change, findings: number): void {
    if (findings === 0) return;
    const { edit, severity } = groups.get(bucket)!;
    if (!edits.has(edit)) edits.set(edit, { edit, severity: "warning", fixed: 0, new: 0, remaining: 0 });
    const row = edits.get(edit)!;
    if (severity === "error") row.severity = severity;
    row[change] += findings;
  }
  for (const [bucket, { unmatched }] of older.counts) count(older, bucket, "fixed", unmatched);
  for (const [bucket, { matched, unmatched }] of newer.counts) {
    count(newer, bucket, "remaining", matched);
    count(newer, bucket, "new", unmatched);
  }
  return [...edits.values()].sort(
    (a, b) =>
      a.severity.localeCompare(b.severity) ||
      b.new - a.new ||
      b.remaining - a.remaining ||
      b.fixed - a.fixed ||
      a.edit.localeCompare(b.edit),
  );
}

/** The findings of one version that have a match in the other, or that have none. */
async function selectChanged(
  side: Side,
  matched: boolean,
  edit: string | undefined,
  seek: Seek,
): Promise<FindingRow[]> {
  const { open, findings, groups } = side;
  const positions: number[] = [];
  for (let step = 0; step < findings.length && positions.length < seek.limit; step++) {
    const index = seek.backwards ? findings.length - 1 - step : step;
    const position = findings.position(index);
    if (seek.backwards ? position >= seek.from : position <= seek.from) continue;
    const isOfEdit = edit === undefined || groups.get(findings.bucket(index))!.edit === edit;
    if (isOfEdit && Boolean(side.matched[index]) === matched) positions.push(position);
  }
  const rows = await findRows({ resultId: open.result.id, list: FINDINGS }, positions);
  return seek.backwards ? rows.reverse() : rows;
}
