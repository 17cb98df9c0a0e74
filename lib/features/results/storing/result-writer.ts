import { setImmediate as nextTurn } from "node:timers/promises";
import type pg from "pg";
import { pseudonymBytes } from "@/lib/platform/crypto/pseudonyms";
import { findEdit } from "@/lib/engine/validation/catalog";
import type { CheckedRecord, Finding, Summary } from "@/lib/engine/validation/types";
import { shippedRules } from "@/lib/states";
import { FINDINGS_LIST } from "./blocks/block";
import { BLOCKS, BlockEncoder } from "./blocks/block-encoder";
import { CopyChannel, type CopyTable } from "@/lib/platform/db/copy/copy-channel";
import { RowEncoder } from "@/lib/platform/db/copy/row-encoder";
import type { FindingBuckets } from "./finding-buckets";

// prettier-ignore
const RECORDS: CopyTable = {
  name: "Record",
  columns: [
    "resultId", "ordinal", "line", "firstFinding", "findingCount", "fileIndex", "rejected", "districtOnly",
    "person", "record", "college", "key", "label", "links", "text", "details",
  ],
};

// prettier-ignore
const FINDINGS: CopyTable = {
  name: "Finding",
  columns: [
    "resultId", "position", "bucket", "fileIndex", "line", "ordinal", "person", "record", "key", "college", "label",
    "districtOnly", "edit", "kind", "severity", "elements", "message", "fix",
  ],
};

/** A table's rows are held back until there are this many bytes, since each COPY waits twice for the database. */
const COPY_BYTES = 3 * 1024 * 1024;

export const MAX_STORED_FINDINGS = 2_000_000;
/** Past that limit, a finding is still stored while its bucket has fewer than this many. */
export const EXAMPLES_PAST_LIMIT = 100;

export interface Stored {
  records: number;
  findings: number;
  findingsOmitted: number;
}

/** Stores one result's records and findings as the engine hands them over. */
export class ResultWriter {
  private readonly channel: CopyChannel;
  private readonly records = new RowEncoder();
  private readonly findings = new RowEncoder();
  private readonly blocks: BlockEncoder;
  private position = 0;
  private omitted = 0;

  constructor(
    connection: pg.ClientBase,
    private readonly resultId: number,
    private readonly buckets: FindingBuckets,
    private readonly maxFindings: number,
  ) {
    this.channel = new CopyChannel(connection);
    this.blocks = new BlockEncoder(resultId);
  }

  async writeRecords(batch: readonly CheckedRecord[]): Promise<void> {
    if (batch.length === 0) return;
    const pseudonyms = pseudonymBytes(batch.map(({ person }) => person));
    batch.forEach((record, index) => this.encodeRecord(record, record.person ? pseudonyms : null, index));
    await this.sendAbove(COPY_BYTES);
    // Lets the connection, and the worker's other jobs, get on.
    await nextTurn();
  }

  /** Adds the findings about a file or the whole set, and sends all that was held back. */
  async finish(summary: Summary, sender: string): Promise<void> {
    this.encodeSetFindings(summary, sender);
    this.blocks.finish();
    await this.sendAbove(0);
  }

  close(): Promise<void> {
    return this.channel.close();
  }

  /** After `close`. */
  stored(): Stored {
    const { channel } = this;
    return {
      records: channel.rowsStored(RECORDS),
      findings: channel.rowsStored(FINDINGS),
      findingsOmitted: this.omitted,
    };
  }

  private async sendAbove(bytes: number): Promise<void> {
    if (this.records.size > bytes) await this.channel.send(RECORDS, this.records);
    if (this.findings.size > bytes) await this.channel.send(FINDINGS, this.findings);
    if (this.blocks.rows.size > bytes) await this.channel.send(BLOCKS, this.blocks.rows);
  }

  /** They go below position 0, so they are listed first. */
  private encodeSetFindings(summary: Summary, sender: string): void {
    const { findings } = summary;
    const row = this.findings;
    findings.forEach((finding, index) => {
      const college = finding.college ?? sender;
      const fileIndex = this.placeFinding(finding, college, summary);
      const bucket = this.buckets.of(college, finding, fileIndex);
      bucket.stored++;
      const position = index - findings.length;
      const block = this.blocks.at(FINDINGS_LIST, position);
      block.tags.add(bucket.number);
      // A waiver rewrites the message of its finding.
      block.holdsAnyWords = true;
      row.row(FINDINGS.columns.length);
      row.int(this.resultId);
      row.int(position);
      row.int(bucket.number);
      row.int(fileIndex);
      row.int(finding.line);
      row.int(null);
      row.uuid(null, 0);
      row.text(finding.record);
      row.text("");
      row.text(college);
      row.text("");
      row.boolean(false);
      this.encodeEdit(finding);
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

  private encodeRecord(record: CheckedRecord, pseudonyms: Buffer | null, index: number): void {
    const firstFinding = this.position;
    for (const finding of record.findings) {
      const bucket = this.buckets.of(record.college, finding, record.fileIndex);
      if (this.position < this.maxFindings || bucket.stored < EXAMPLES_PAST_LIMIT) {
        bucket.stored++;
        this.encodeFinding(finding, bucket.number, record, pseudonyms, index);
      } else {
        this.omitted++;
      }
    }
    const { tags, filter } = this.blocks.at(record.record, record.ordinal);
    tags.add(record.college).add(record.rejected ? "rejected" : "accepted");
    filter.addWords(record.label);
    filter.addLinks(record.links);

    const row = this.records;
    row.row(RECORDS.columns.length);
    row.int(this.resultId);
    row.int(record.ordinal);
    row.int(record.line);
    row.int(this.position > firstFinding ? firstFinding : null);
    row.int(this.position - firstFinding);
    row.int(record.fileIndex);
    row.boolean(record.rejected);
    row.boolean(record.districtOnly);
    row.uuid(pseudonyms, index);
    row.text(record.record);
    row.text(record.college);
    row.text(record.key);
    row.text(record.label);
    row.text(record.links);
    row.text(record.text);
    row.jsonb(record.details);
  }

  private encodeFinding(
    finding: Finding,
    bucket: number,
    record: CheckedRecord,
    pseudonyms: Buffer | null,
    index: number,
  ): void {
    const { tags, filter } = this.blocks.at(FINDINGS_LIST, this.position);
    tags.add(bucket);
    filter.addWords(record.label);
    filter.addWords(finding.message);

    const row = this.findings;
    row.row(FINDINGS.columns.length);
    row.int(this.resultId);
    row.int(this.position++);
    row.int(bucket);
    row.int(record.fileIndex);
    row.int(record.line);
    row.int(record.ordinal);
    row.uuid(pseudonyms, index);
    row.text(finding.record);
    row.text(record.key);
    row.text(record.college);
    row.text(record.label);
    row.boolean(record.districtOnly);
    this.encodeEdit(finding);
  }

  private encodeEdit({ edit, kind, severity, elements, message, fix }: Finding): void {
    const row = this.findings;
    row.text(edit);
    row.text(kind);
    row.text(severity);
    row.textArray(elements);
    row.text(message);
    row.text(fix === findEdit(shippedRules, edit)?.fix ? null : fix);
  }
}
