import { findRecordType } from "@/lib/engine/rules/lookup";
import type { QualityEdit, Rulebook } from "@/lib/engine/rules/model";
import { formatNumber } from "@/lib/shared/format";
import type { Finding, QualityMeasure } from "./types";

type Share = Pick<QualityMeasure, "count" | "total" | "failsWhen" | "limit">;

/** Compared in whole numbers, so that no rounding decides a verdict. */
export function shareFails({ count, total, failsWhen, limit }: Share): boolean {
  if (total === 0) return false;
  const excess = count * 1_000_000 - Math.round(limit * 10_000) * total;
  if (failsWhen === "over") return excess > 0;
  if (failsWhen === "at least") return excess >= 0;
  if (failsWhen === "under") return excess < 0;
  return count > 0 && count < total;
}

/** What passes: "at most 20%". */
export function describeLimit({ failsWhen, limit }: Pick<QualityMeasure, "failsWhen" | "limit">): string {
  if (failsWhen === "over") return `at most ${limit}%`;
  if (failsWhen === "at least") return `under ${limit}%`;
  if (failsWhen === "under") return `at least ${limit}%`;
  return "all or none";
}

/** With enough decimals that a share near its limit is never shown as the limit itself. */
export function describeShare({ count, total, limit }: Pick<QualityMeasure, "count" | "total" | "limit">): string {
  const percent = (count * 100) / total;
  const misleads = (shown: number): boolean => shown !== percent && (shown === limit || shown === 0 || shown === 100);
  let decimals = 1;
  while (decimals < 6 && misleads(Number(percent.toFixed(decimals)))) decimals++;
  return `${Number(percent.toFixed(decimals))}%`;
}

function editOf(rules: Rulebook, { record, edit }: QualityMeasure): QualityEdit | undefined {
  const found = findRecordType(rules, record)?.edits.findLast(({ id }) => id === edit);
  return found?.kind === "quality" ? found : undefined;
}

/** "12 of 120 credit students (10%) are from out of state." */
export function describeMeasure(rules: Rulebook, measure: QualityMeasure): string {
  const { population = "records", trait = "are counted" } = editOf(rules, measure) ?? {};
  if (measure.total === 0) return `There are no ${population}, so this does not apply.`;
  return `${formatNumber(measure.count)} of ${formatNumber(measure.total)} ${population} (${describeShare(measure)}) ${trait}.`;
}

/** The finding of a failed measure. A waived one is a warning. */
export function qualityFinding(rules: Rulebook, measure: QualityMeasure): Finding | undefined {
  if (!measure.failed) return undefined;
  const edit = editOf(rules, measure);
  const waiver = measure.waived ? " The state has waived this edit." : "";
  return {
    edit: measure.edit,
    kind: "quality",
    severity: measure.waived ? "warning" : measure.severity,
    file: null,
    line: null,
    record: measure.record,
    college: measure.college,
    elements: edit?.elements ?? [],
    message: `${describeMeasure(rules, measure)} The share must be ${describeLimit(measure)}.${waiver}`,
    fix: edit?.fix ?? "",
  };
}
