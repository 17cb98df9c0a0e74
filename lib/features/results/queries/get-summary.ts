import type { Actor } from "@/lib/access";
import { maskValues, resultViewFor, type Purpose, type ResultView } from "@/lib/access/masking";
import { db } from "@/lib/platform/db/client";
import type { CollectionId, EditKind, Severity } from "@/lib/engine/rules/model";
import { coverageOf } from "@/lib/engine/validation/coverage";
import type { FileSummary, NotRun, PartSummary, Summary } from "@/lib/engine/validation/types";
import { FINDINGS, type FindingRow } from "../blocks/lists";
import { collect, streamRows } from "../blocks/read-blocks";
import { readTallies } from "../storing/read-tallies";
import type { ValueCount } from "../value-tallies";
import type { TalliedGroup } from "./edit-totals";
import { canListCounted } from "./filterable";
import { describeFinding } from "./describe-finding";
import { openResult, type OpenedResult, type ResultQuery } from "./open-result";
import { addCounts, totalOf } from "./record-counts";

export interface StoredSummary extends Summary {
  colleges: (Omit<PartSummary, "groups"> & { name: string; groups: TalliedGroup[] })[];
  /** The quality edits whose counted records the caller can list. */
  listable: string[];
  /** The result's number. */
  result: number;
  /** Some findings were counted but not stored. */
  truncated: boolean;
}

/** The engine's summary as it was stored, cut to the caller's parts. Null until there is a verdict for them. */
export async function getSummary(
  actor: Actor,
  id: string,
  query: ResultQuery = {},
  purpose: Purpose = "page",
): Promise<StoredSummary | null> {
  const open = await openResult(actor, id, query);
  return open && readSummary(open, resultViewFor(actor, purpose, open));
}

export async function readSummary(open: OpenedResult, view: ResultView): Promise<StoredSummary | null> {
  const { opened, result, files, chosen, where } = open;
  const { verdict, reasons } = (where.college ? chosen[0] : result) ?? {};
  if (!verdict || !reasons) return null;
  const [groups, findings, tallies] = await Promise.all([
    db().findingGroup.findMany({ where, orderBy: { id: "asc" } }),
    readSetFindings(where),
    readTallies(result.id),
  ]);
  const shown = where.college ? filesOfParts(open, groups) : new Map(files.entries());
  /** Groups that share a bucket have one tally, which the first of them takes. */
  function takeTally(bucket: number, record: string | null): ValueCount[] {
    const tally = tallies?.get(bucket) ?? [];
    tallies?.delete(bucket);
    return tally.filter(({ values }) => maskValues(view, { record, values, districtOnly: false }) === values);
  }
  const measured = new Set(chosen.flatMap(({ quality }) => quality.map(({ edit }) => edit)));
  const indexes = [...shown.keys()];
  const records = addCounts(chosen.map(({ records }) => records));
  const notRun = (result.notRun ?? []) as unknown as NotRun[];
  return {
    verdict,
    reasons,
    collection: opened.submission.window.collection as CollectionId,
    term: opened.submission.window.term,
    reporter: opened.submission.organization.code,
    rulesVersion: result.rulesVersion,
    coverage: coverageOf(open.rules, result.rulesVersion, Object.keys(records), notRun),
    records,
    files: [...shown.values()],
    colleges: chosen.map((part) => ({
      ...part,
      files: part.files.map((file) => ({ ...file, fileIndex: indexes.indexOf(file.fileIndex) })),
      groups: groups
        .filter(({ college }) => college === part.college)
        .map(({ edit, kind, severity, fileIndex, record, elements, count, clears, bucket }) => ({
          edit,
          kind: kind as EditKind,
          severity: severity as Severity,
          fileIndex: fileIndex === null ? null : indexes.indexOf(fileIndex),
          record,
          elements,
          count,
          clears,
          tally: takeTally(bucket, record),
        })),
    })),
    findings: findings.map((row) => describeFinding(view, open, row)),
    notRun,
    listable: tallies ? [...measured].filter((edit) => canListCounted(view, open.rules, edit)) : [],
    result: result.number,
    truncated: result.findingsOmitted > 0,
  };
}

function readSetFindings({ resultId, college }: OpenedResult["where"]): Promise<FindingRow[]> {
  const query = {
    resultId,
    list: FINDINGS,
    below: 0,
    matches: (row: FindingRow) => college?.in.includes(row.college) ?? true,
  };
  return collect(streamRows(query));
}

/** The files that concern the chosen parts, by their index in the whole set, with those parts' counts alone. */
function filesOfParts(
  { files, chosen }: OpenedResult,
  groups: readonly { fileIndex: number | null }[],
): Map<number, FileSummary> {
  const shares = chosen.flatMap((part) => part.files);
  const concerned = new Set([...shares, ...groups].map(({ fileIndex }) => fileIndex));
  const shown = new Map<number, FileSummary>();
  for (const [index, { name, input, readable }] of files.entries()) {
    if (!concerned.has(index)) continue;
    const records = addCounts(shares.filter(({ fileIndex }) => fileIndex === index).map((share) => share.records));
    const { read, rejected } = totalOf(records);
    shown.set(index, {
      name,
      input,
      readable,
      records,
      lines: read,
      accepted: read - rejected,
      rejected,
      blank: 0,
      replaced: 0,
    });
  }
  return shown;
}
