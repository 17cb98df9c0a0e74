import { LRUCache } from "lru-cache";
import { Fingerprints } from "./fingerprints";
import type { OpenedResult } from "./open-result";

export interface MatchedFindings {
  findings: Fingerprints;
  /** 1 for each finding that the other result has too. */
  matched: Uint8Array;
  /** By bucket. */
  counts: Map<number, { matched: number; unmatched: number }>;
}

/** At 17 bytes each. Two results that both store as many findings as they may will just fit. */
const MOST_FINDINGS_KEPT = 4_200_000;
const IDLE_MS = 10 * 60_000;

// Next loads this module several times in one process, and the limit is for all the copies.
const shared = globalThis as { termgateMatches?: LRUCache<string, MatchedFindings[], readonly OpenedResult[]> };

/**
 * Matches two results' findings, and keeps the outcome for the next page. It cannot go stale: a waiver changes a stored
 * finding's severity and message, but nothing that is kept here.
 */
export function matchFindings(pair: readonly OpenedResult[]): Promise<MatchedFindings[]> {
  shared.termgateMatches ??= new LRUCache({
    sizeCalculation: ([a, b]) => a.findings.length + b.findings.length + 1,
    maxSize: MOST_FINDINGS_KEPT,
    ttl: IDLE_MS,
    ttlAutopurge: true,
    updateAgeOnGet: true,
    ignoreFetchAbort: true,
    async fetchMethod(_key, _stale, { context }): Promise<MatchedFindings[]> {
      const [a, b] = await Promise.all(context.map(({ where }) => Fingerprints.read(where)));
      return [match(a, b), match(b, a)];
    },
  });
  // `where` holds the caller's scope, so a college never gets its district's matches.
  const key = JSON.stringify(pair.map(({ result, where }) => [result.submissionId, where]));
  return shared.termgateMatches.forceFetch(key, { context: pair });
}

function match(findings: Fingerprints, other: Fingerprints): MatchedFindings {
  const matched = findings.matchedIn(other);
  const counts: MatchedFindings["counts"] = new Map();
  matched.forEach((isMatched, index) => {
    const bucket = findings.bucket(index);
    if (!counts.has(bucket)) counts.set(bucket, { matched: 0, unmatched: 0 });
    counts.get(bucket)![isMatched ? "matched" : "unmatched"]++;
  });
  return { findings, matched, counts };
}
