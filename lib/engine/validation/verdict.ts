import { formatCount, formatNumber } from "@/lib/shared/format";
import type { Judgment, PartFacts, RecordCounts, Settings, Tolerance, Verdict } from "./types";
import { sayList } from "./wording";

export const NO_TOLERANCE: Tolerance = { records: 0, percent: 0 };

const WORST_FIRST: readonly Verdict[] = [
  "rejected",
  "incomplete",
  "partly_accepted",
  "accepted_with_warnings",
  "accepted",
];

/** Whether every record stands. */
export function isAccepted(verdict: Verdict): boolean {
  return verdict === "accepted" || verdict === "accepted_with_warnings";
}

export function worstOf(verdicts: readonly Verdict[]): Verdict {
  return WORST_FIRST.find((verdict) => verdicts.includes(verdict)) ?? "accepted";
}

type Records = PartFacts["records"];

function addUp(counts: readonly RecordCounts[]): RecordCounts {
  return {
    read: counts.reduce((sum, { read }) => sum + read, 0),
    rejected: counts.reduce((sum, { rejected }) => sum + rejected, 0),
  };
}

/** Says so when every record is rejected, or every one of a required file, which no tolerance excuses. */
function sayNothingLeft(held: readonly Records[], requiredFiles: readonly string[] = []): string | undefined {
  const isAllRejected = (counts: readonly RecordCounts[]): boolean => {
    const { read, rejected } = addUp(counts);
    return read > 0 && rejected === read;
  };
  if (isAllRejected(held.flatMap(Object.values))) return "No record is left to accept.";
  const emptied = requiredFiles.filter((code) => isAllRejected(held.flatMap((records) => records[code] ?? [])));
  if (emptied.length === 0) return undefined;
  return `No record of the required ${sayList(emptied, "and")} ${emptied.length === 1 ? "file" : "files"} is left to accept.`;
}

function judgeRecords(facts: PartFacts, tolerance: Tolerance, nothingLeft: string): [Verdict, string] | undefined {
  const { read, rejected } = addUp(Object.values(facts.records));
  if (rejected === 0) return undefined;
  const allowed = Math.max(tolerance.records, Math.floor((read * Math.round(tolerance.percent * 10_000)) / 1_000_000));
  const errors = `${formatNumber(rejected)} of ${formatCount(read, "record")} ${rejected === 1 ? "has an error" : "have errors"}`;
  if (rejected <= allowed && nothingLeft) return ["rejected", `${errors}. ${nothingLeft}`];
  if (rejected <= allowed) return ["partly_accepted", `${errors}, within the ${formatNumber(allowed)} allowed.`];
  return [
    "rejected",
    `${errors}. ${allowed === 0 ? "None is" : `At most ${formatNumber(allowed)} ${allowed === 1 ? "is" : "are"}`} allowed.`,
  ];
}

function judgePart(facts: PartFacts, tolerance: Tolerance, nothingLeft = ""): Judgment {
  const grounds: [Verdict, string][] = [];
  const failed = facts.quality.filter((measure) => measure.failed);
  const rejecting = failed.filter((measure) => measure.severity === "error" && !measure.waived).length;
  const warnings = facts.warnings + failed.length - rejecting;

  if (facts.unreadableFiles > 0)
    grounds.push(["rejected", `${formatCount(facts.unreadableFiles, "file")} could not be read.`]);
  const onRecords = judgeRecords(facts, tolerance, nothingLeft);
  if (onRecords) grounds.push(onRecords);
  if (rejecting > 0) grounds.push(["rejected", `${formatCount(rejecting, "data quality edit")} failed.`]);
  if (facts.missingFiles.length > 0) {
    const files = facts.missingFiles.length === 1 ? "file is" : "files are";
    grounds.push(["incomplete", `The required ${sayList(facts.missingFiles, "and")} ${files} missing.`]);
  }

  if (grounds.length > 0) {
    return { verdict: worstOf(grounds.map(([verdict]) => verdict)), reasons: grounds.map(([, reason]) => reason) };
  }
  if (warnings === 0) return { verdict: "accepted", reasons: ["There are no errors and no warnings."] };
  return {
    verdict: "accepted_with_warnings",
    reasons: [`There are no errors, and ${formatCount(warnings, "warning")} to look over.`],
  };
}

/** Gives each of a set's parts its verdict. */
export function judgeParts<Part extends PartFacts & { college: string }>(
  parts: readonly Part[],
  { tolerance = NO_TOLERANCE, requiredFiles, reporter }: Pick<Settings, "tolerance" | "requiredFiles" | "reporter">,
): (Part & Judgment)[] {
  return parts.map((part) => {
    // A district's own part is mostly stray lines, so what is left of the whole set decides for it.
    const held = (part.college === reporter ? parts : [part]).map(({ records }) => records);
    return { ...part, ...judgePart(part, tolerance, sayNothingLeft(held, requiredFiles)) };
  });
}

/** A set is only as good as its worst part. */
export function judgeSet(parts: readonly (Judgment & { college?: string })[]): Judgment {
  if (parts.length === 1) return { verdict: parts[0].verdict, reasons: parts[0].reasons };
  const verdict = worstOf(parts.map((part) => part.verdict));
  if (verdict === "accepted") return { verdict, reasons: ["No college has an error or a warning."] };
  const shown = parts.filter((part) => part.verdict === verdict || !isAccepted(part.verdict));
  return {
    verdict,
    reasons: shown.flatMap(({ college, reasons }) =>
      reasons.map((reason) => (college ? `${college}: ${reason}` : reason)),
    ),
  };
}
