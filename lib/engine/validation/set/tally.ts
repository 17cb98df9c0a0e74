import type { Memo, QualityEdit, RecordEdit, RecordType } from "@/lib/engine/rules/model";
import type { Runnable } from "../record/select-edits";
import type { Finding, FindingGroup, RecordCounts } from "../types";
import { KeyMemo } from "./memo";

/** It holds its edit's tests itself, because edits differ in shape and that slows every look into them. */
export interface Share extends Runnable<QualityEdit>, Pick<QualityEdit, "among" | "counts"> {
  count: number;
  total: number;
}

export interface TalliedGroup extends FindingGroup {
  /** The message that all its findings share, if they do. */
  sharedMessage: string | null;
}

function obtain<Key, Value>(map: Map<Key, Value>, key: Key, create: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}

function union(known: readonly string[], more: readonly string[]): readonly string[] {
  return more.every((id) => known.includes(id)) ? known : [...new Set([...known, ...more])];
}

const newMemo = (): Memo => new KeyMemo();

/** One part's records of one type in one file. */
export class FileTally implements RecordCounts {
  read = 0;
  rejected = 0;
  /** Records that were not read, because they are on the end of another college's line. */
  lostInJoins = 0;
  /** Records that are rejected with their whole file, for being of this other term. */
  stale: { term: string; count: number } | undefined;
  readonly groups = new Map<string, TalliedGroup>();
  /** Edits that failed because the table has no column for their element. Each is said once. */
  readonly lackingColumns = new Set<RecordEdit>();

  constructor(
    readonly fileIndex: number | null,
    readonly record: string | null,
  ) {}

  countRecord(findings: readonly Finding[], rejected: boolean): void {
    this.read++;
    if (rejected) this.rejected++;
    if (findings.length === 0) return;
    let onlyError: TalliedGroup | null | undefined;
    for (const finding of findings) {
      const group = this.countFinding(finding);
      if (group.severity === "error") onlyError = onlyError === undefined || onlyError === group ? group : null;
    }
    if (onlyError) onlyError.clears++;
  }

  countFinding({ edit, kind, severity, elements, message }: Finding): TalliedGroup {
    const { fileIndex, record } = this;
    let group = this.groups.get(edit);
    if (!group) {
      group = { edit, kind, severity, fileIndex, record, elements, count: 0, clears: 0, sharedMessage: message };
      this.groups.set(edit, group);
    }
    group.count++;
    if (group.sharedMessage !== null && group.sharedMessage !== message) group.sharedMessage = null;
    if (group.elements !== elements) group.elements = union(group.elements, elements);
    return group;
  }
}

/** The running totals of one college. */
export class PartTally {
  readonly fileTallies: FileTally[] = [];
  readonly sharesByType = new Map<RecordType, Share[]>();
  private readonly memos = new Map<string, Memo>();
  private latest: FileTally | undefined;

  constructor(readonly college: string) {}

  fileTally(fileIndex: number | null, record: string | null): FileTally {
    const { latest, fileTallies } = this;
    if (latest?.fileIndex === fileIndex && latest.record === record) return latest;
    for (const known of fileTallies)
      if (known.fileIndex === fileIndex && known.record === record) return (this.latest = known);
    fileTallies.push((this.latest = new FileTally(fileIndex, record)));
    return this.latest;
  }

  shares(type: RecordType, edits: readonly Runnable<QualityEdit>[]): Share[] {
    return obtain(this.sharesByType, type, () =>
      // Not a spread, which gives each check's shares a new shape, and V8 would compile their readers again.
      edits.map(({ rule, slots, followers }) => ({
        rule,
        slots,
        followers,
        among: rule.among,
        counts: rule.counts,
        count: 0,
        total: 0,
      })),
    );
  }

  memo(name: string): Memo {
    return obtain(this.memos, name, newMemo);
  }
}

export class Tally {
  private readonly byCollege = new Map<string, PartTally>();

  part(college: string): PartTally {
    return obtain(this.byCollege, college, () => new PartTally(college));
  }

  parts(): PartTally[] {
    return [...this.byCollege.values()].sort((a, b) => a.college.localeCompare(b.college));
  }
}

/** Adds up records by their code. */
export function countsByRecord(fileTallies: readonly FileTally[]): Record<string, RecordCounts> {
  const counts: Record<string, RecordCounts> = {};
  for (const { record, read, rejected } of fileTallies) {
    if (record === null || read === 0) continue;
    counts[record] = { read: (counts[record]?.read ?? 0) + read, rejected: (counts[record]?.rejected ?? 0) + rejected };
  }
  return counts;
}
