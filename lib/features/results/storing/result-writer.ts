import { setImmediate as nextTurn } from "node:timers/promises";
import type pg from "pg";
import type { CheckedRecord, Finding, Summary } from "@/lib/engine/validation/types";
import { storableJson } from "@/lib/platform/db/storable";
import { BlockWriter, type ListWriter } from "../blocks/block-writer";
import { FINDINGS, recordList, TALLIES, type FindingRow, type RecordRow } from "../blocks/lists";
import type { Bucket, FindingBuckets } from "./finding-buckets";

export const MAX_STORED_FINDINGS = 2_000_000;
/** Past that limit, a finding is still stored while its bucket has fewer than this many. */
export const EXAMPLES_PAST_LIMIT = 100;

export interface Stored {
  records: number;
  findings: number;
  findingsOmitted: number;
}

type Subject = Pick<
  FindingRow,
  "fileIndex" | "line" | "ordinal" | "person" | "key" | "college" | "label" | "districtOnly"
>;

const NO_VALUES = {};
const RECORDS_IN_A_TURN = 256;

/** Stores one result's records and findings as the engine hands them over. */
export class ResultWriter {
  private readonly blocks: BlockWriter;
  private readonly records = new Map<string, ListWriter<RecordRow>>();
  private readonly findings: ListWriter<FindingRow>;
  private position = 0;
  private omitted = 0;
  private sinceTurn = 0;

  constructor(
    connection: pg.ClientBase,
    resultId: number,
    private readonly buckets: FindingBuckets,
    private readonly maxFindings: number,
  ) {
    this.blocks = new BlockWriter(connection, resultId);
    this.findings = this.blocks.open(FINDINGS);
  }

  async writeRecords(batch: readonly CheckedRecord[]): Promise<void> {
    for (const record of batch) this.addRecord(record);
    this.sinceTurn += batch.length;
    if (this.sinceTurn < RECORDS_IN_A_TURN) return;
    this.sinceTurn = 0;
    await this.blocks.send();
    // Lets the connection, and the worker's other jobs, get on.
    await nextTurn();
  }

  /** Adds the findings about a file or the whole set, and stores all that was held back. */
  async finish(summary: Summary, sender: string): Promise<Stored> {
    this.addSetFindings(summary, sender);
    const tallies = this.buckets.all().map(({ number, tally }) => [number, tally.commonest()]);
    this.blocks.put(TALLIES, 0, Buffer.from(storableJson(tallies)));
    const stored = await this.blocks.finish();
    return {
      records: [...this.records.keys()].reduce((sum, code) => sum + stored.get(recordList(code).name)!, 0),
      findings: stored.get(FINDINGS.name) ?? 0,
      findingsOmitted: this.omitted,
    };
  }

  close(): Promise<void> {
    return this.blocks.close();
  }

  /** They go below position 0, so they are listed first. */
  private addSetFindings(summary: Summary, sender: string): void {
    summary.findings.forEach((finding, index, { length }) => {
      const college = finding.college ?? sender;
      const fileIndex = this.placeFinding(finding, college, summary);
      const nobody = { ordinal: null, person: "", key: "", label: "", districtOnly: false };
      const subject = { ...nobody, fileIndex, line: finding.line, college };
      this.addFinding(index - length, finding, this.buckets.of(college, finding, fileIndex), subject);
    });
  }

  /** A finding names its file, but two files can share a name: then it is the one whose group still lacks it. */
  private placeFinding(finding: Finding, college: string, { files, colleges }: Summary): number | null {
    const named = [...files.keys()].filter((index) => files[index].name === finding.file);
    const groups = colleges.find((part) => part.college === college)?.groups ?? [];
    const lacking = named.find((index) =>
      groups.some(
        ({ edit, fileIndex, count }) =>
          edit === finding.edit && fileIndex === index && this.buckets.of(college, finding, index).stored < count,
      ),
    );
    return lacking ?? named[0] ?? null;
  }

  private addRecord(record: CheckedRecord): void {
    const firstFinding = this.position;
    let errors = "";
    let notes = record.counted;
    for (const finding of record.findings) {
      if (finding.severity === "error") errors += errors ? ` ${finding.edit}` : finding.edit;
      else notes += notes ? ` ${finding.edit}` : finding.edit;
      const bucket = this.buckets.of(record.college, finding, record.fileIndex);
      const values = finding.values && !record.districtOnly ? bucket.tally.add(finding.values) : finding.values;
      if (this.position < this.maxFindings || bucket.stored < EXAMPLES_PAST_LIMIT) {
        this.addFinding(this.position++, finding, bucket, record, values);
      } else this.omitted++;
    }

    let list = this.records.get(record.record);
    if (!list) this.records.set(record.record, (list = this.blocks.open(recordList(record.record))));
    // Field by field, here and below: a spread costs several times as much.
    list.add(record.ordinal, {
      record: record.record,
      ordinal: record.ordinal,
      fileIndex: record.fileIndex,
      line: record.line,
      college: record.college,
      rejected: record.rejected,
      districtOnly: record.districtOnly,
      person: record.person,
      label: record.label,
      links: record.links,
      text: record.text,
      details: record.details,
      firstFinding,
      findingCount: this.position - firstFinding,
      errors,
      notes,
    });
  }

  private addFinding(
    position: number,
    finding: Finding,
    bucket: Bucket,
    subject: Subject,
    values = finding.values,
  ): void {
    bucket.stored++;
    this.findings.add(position, {
      position,
      bucket: bucket.number,
      fileIndex: subject.fileIndex,
      line: subject.line,
      ordinal: subject.ordinal,
      person: subject.person,
      key: subject.key,
      college: subject.college,
      label: subject.label,
      districtOnly: subject.districtOnly,
      record: finding.record,
      edit: finding.edit,
      kind: finding.kind,
      severity: finding.severity,
      elements: finding.elements,
      values: values ?? NO_VALUES,
      folded: finding.folded,
      message: finding.message,
      fix: finding.fix,
    });
  }
}
