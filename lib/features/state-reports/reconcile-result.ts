import { isWithheld, maskRecord, type ResultView } from "@/lib/access/masking";
import { UNKNOWN_RECORD } from "@/lib/engine/validation/types";
import { FINDINGS, type FindingRow, type RecordRow } from "@/lib/features/results/blocks/lists";
import { findRows, streamRows } from "@/lib/features/results/blocks/read-blocks";
import { describeFinding } from "@/lib/features/results/queries/describe-finding";
import { type OpenedResult, partsOf } from "@/lib/features/results/queries/open-result";
import { addCounts } from "@/lib/features/results/queries/record-counts";
import { recordsOf } from "@/lib/features/results/read-records";
import { db } from "@/lib/platform/db/client";
import { RecordFinder, type SentSet } from "@/lib/states/california/reconcile/place-rows";
import type { StateRow } from "@/lib/states/california/reconcile/read-state-report";
import { isCompared, MOST_FINDINGS_COMPARED, reconcile } from "@/lib/states/california/reconcile/reconcile";
import type { OwnFinding, PlacedFinding, Reconciliation } from "@/lib/states/california/reconcile/types";

async function findRecords(view: ResultView, open: OpenedResult, codes: string[], finder: RecordFinder): Promise<void> {
  const wanted: RecordRow[] = [];
  for (const code of codes) {
    for await (const rows of streamRows(recordsOf(partsOf(open), code))) {
      for (const row of rows) {
        if (finder.wants(row)) wanted.push(row);
        else finder.tally(row);
      }
    }
  }
  const positionsOf = ({ firstFinding, findingCount }: RecordRow): number[] =>
    Array.from({ length: findingCount }, (_, index) => firstFinding + index);
  const found = await findRows({ resultId: open.result.id, list: FINDINGS }, wanted.flatMap(positionsOf));
  const findings = new Map(found.map((row) => [row.position, describeFinding(view, open, row)]));
  for (const row of wanted) {
    finder.keep({
      ...maskRecord(view, row),
      ...(isWithheld(view, row) && { person: "", links: "" }),
      file: open.files[row.fileIndex]?.name ?? "",
      findings: positionsOf(row).flatMap((position) => findings.get(position) ?? []),
    });
  }
}

async function findFindings(
  view: ResultView,
  open: OpenedResult,
): Promise<Pick<SentSet, "findings" | "findingsOmitted">> {
  const groups = (await db().findingGroup.findMany({ where: open.where })).filter((group) =>
    isCompared(group as unknown as OwnFinding),
  );
  const colleges = open.where.college?.in;
  const query = {
    resultId: open.result.id,
    list: FINDINGS,
    tags: [groups.map(({ bucket }) => String(bucket))],
    matches: (row: FindingRow) => isCompared(row) && (colleges?.includes(row.college) ?? true),
  };
  const findings: PlacedFinding[] = [];
  for await (const rows of streamRows(query)) {
    if (findings.push(...rows.map((row) => describeFinding(view, open, row))) >= MOST_FINDINGS_COMPARED) break;
  }
  const errors = groups.reduce((sum, { severity, count }) => sum + (severity === "error" ? count : 0), 0);
  return {
    findings,
    findingsOmitted: Math.max(0, errors - findings.filter(({ severity }) => severity === "error").length),
  };
}

/** Reconciles the parts of a stored result that are open, so that what it gives is masked for the reader. */
export async function reconcileResult(view: ResultView, open: OpenedResult, rows: StateRow[]): Promise<Reconciliation> {
  const { submission, whole } = open.opened;
  const records = Object.keys(addCounts(open.chosen.map((part) => part.records)));
  const named = new Set([UNKNOWN_RECORD, ...rows.map(({ record }) => record)]);
  const finder = new RecordFinder(open.rules, rows);
  await findRecords(
    view,
    open,
    records.filter((code) => named.has(code)),
    finder,
  );
  const colleges = [...open.chosen.map(({ college }) => college), ...(whole ? [submission.organization.code] : [])];
  const set = { rules: open.rules, term: submission.window.term, colleges, records, finder };
  return reconcile({ ...set, ...(await findFindings(view, open)) }, rows);
}
