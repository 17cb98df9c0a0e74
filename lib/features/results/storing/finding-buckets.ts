import { ValueTally } from "../value-tallies";

export interface Bucket {
  number: number;
  college: string;
  severity: string;
  fileIndex: number | null;
  stored: number;
  tally: ValueTally;
}

/** Numbers each college, edit, severity and file of one result, so that every filter comes down to a list of numbers. */
export class FindingBuckets {
  private readonly byEdit = new Map<string, Bucket[]>();
  private count = 0;

  of(college: string, { edit, severity }: { edit: string; severity: string }, fileIndex: number | null): Bucket {
    let buckets = this.byEdit.get(edit);
    if (!buckets) this.byEdit.set(edit, (buckets = []));
    for (const known of buckets)
      if (known.fileIndex === fileIndex && known.college === college && known.severity === severity) return known;
    const bucket = { number: this.count++, college, severity, fileIndex, stored: 0, tally: new ValueTally() };
    buckets.push(bucket);
    return bucket;
  }

  all(): Bucket[] {
    return [...this.byEdit.values()].flat();
  }
}
