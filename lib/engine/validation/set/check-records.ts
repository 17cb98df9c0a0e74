import { getRecordType } from "@/lib/engine/rules/lookup";
import type { RecordType } from "@/lib/engine/rules/model";
import type { RawRecord } from "@/lib/engine/intake/types";
import { mayHoldOthersText, type UsualLengths, usualLengthsIn } from "../record/district-only";
import { FindingList } from "../record/finding-list";
import { type PersonHistory, RecordChecker } from "../record/record-checker";
import { reportUnknownLine } from "../record/report-unknown-line";
import { type RecordStorer, recordStorer, storedUnknownLine } from "../record/stored-record";
import { type CheckedRecord, type Finding, type Listener, UNKNOWN_RECORD } from "../types";
import { fetchHistory } from "./fetch-history";
import { currentTypes, isWhollyReplaced } from "./generations";
import { staleColleges } from "./holdings";
import type { LinkIndex } from "./link-index";
import type { Plan } from "./plan";
import type { SurveyedSource } from "./survey";
import type { Tally } from "./tally";

/** Records that wait are copied by every collection of young objects, so few may wait. */
const HANDED_AT_ONCE = 64;

/** One reading of one source, for the record types whose turn it is. */
interface Pass {
  fileIndex: number;
  source: SurveyedSource;
  types: RecordType[];
  takesUnknownLines: boolean;
}

/** What the records of one batch share, and what is gathered of them. */
interface BatchState {
  histories: ReadonlyMap<RawRecord, PersonHistory>;
  usualLengths: UsualLengths;
  findings: Finding[];
  stored: CheckedRecord[];
}

/** A record type's turn comes after that of each one that it waits for. */
function roundOf(plan: Plan, code: string, waiting: readonly string[] = []): number {
  const before = (getRecordType(plan.rules, code).after ?? []).filter(
    (other) => plan.counts.has(other) && !waiting.includes(other),
  );
  return Math.max(0, ...before.map((other) => roundOf(plan, other, [...waiting, code]) + 1));
}

function planPasses(plan: Plan, sources: readonly SurveyedSource[]): Pass[] {
  const rounds = sources.flatMap((source) => currentTypes(plan, source).map(({ code }) => roundOf(plan, code)));
  return [...new Set([0, ...rounds])]
    .sort((a, b) => a - b)
    .flatMap((round) =>
      sources.flatMap((source, fileIndex) => {
        const types = currentTypes(plan, source).filter(({ code }) => roundOf(plan, code) === round);
        const takesUnknownLines = round === 0 && source.unknownLines > 0 && !isWhollyReplaced(plan, source);
        return types.length > 0 || takesUnknownLines ? [{ fileIndex, source, types, takesUnknownLines }] : [];
      }),
    );
}

/** Checks every record of a set once, in batches. */
export class SetChecker {
  readonly checkers = new Map<RecordType, RecordChecker>();
  private readonly storers = new Map<RecordType, RecordStorer>();
  private readonly unknown: FindingList;
  private unknownLines = 0;

  constructor(
    private readonly plan: Plan,
    private readonly index: LinkIndex,
    private readonly tally: Tally,
    private readonly listener: Listener,
  ) {
    this.unknown = new FindingList(UNKNOWN_RECORD, plan.settings.overrides);
  }

  async run(
    sources: readonly SurveyedSource[],
    onProgress: (fraction: number, records: number) => void,
  ): Promise<void> {
    const passes = planPasses(this.plan, sources);
    const linesToRead = passes.reduce((sum, { source }) => sum + source.lines, 0);
    let linesRead = 0;
    let records = 0;
    for (const pass of passes) {
      const checkers = new Map(pass.types.map((type) => [type, this.checkerOf(type)]));
      for (const checker of checkers.values()) {
        this.limitWording(checker, pass.fileIndex);
        const { source, surveys } = pass.source;
        checker.sheet = {
          fileIndex: pass.fileIndex,
          columns: source.columns,
          keepZeros: surveys.get(checker.type)!.keepZeros,
        };
        checker.staleColleges = staleColleges(this.plan, pass.source, checker.type);
      }
      for await (const batch of pass.source.source.read()) {
        records += await this.checkBatch(pass, checkers, batch.records);
        linesRead += batch.lines;
        onProgress(linesRead / linesToRead, records);
      }
      for (const [type, { duplicates }] of checkers)
        if (passes.findLast(({ types }) => types.includes(type)) === pass) duplicates.forget();
    }
  }

  private checkerOf(type: RecordType): RecordChecker {
    if (!this.checkers.has(type)) {
      const checker = new RecordChecker(type, this.plan, this.index, this.tally);
      this.checkers.set(type, checker);
      this.storers.set(type, recordStorer(checker));
    }
    return this.checkers.get(type)!;
  }

  private limitWording({ list, context, type }: RecordChecker, fileIndex: number): void {
    const { examplesPerEdit, records } = this.listener;
    if (examplesPerEdit === undefined || records) return;
    list.needOf = (edit) => {
      const group = context.part.fileTally(fileIndex, type.code).groups.get(edit);
      if (!group || group.count < examplesPerEdit) return "example";
      // A message that every finding shares may be the likely cause, so it is followed for as long as that holds.
      return group.sharedMessage === null ? "count" : "message";
    };
  }

  private async checkBatch(
    pass: Pass,
    checkers: Map<RecordType, RecordChecker>,
    batch: readonly RawRecord[],
  ): Promise<number> {
    const { history } = this.plan.settings;
    const histories = new Map<RawRecord, PersonHistory>();
    if (history) for (const checker of checkers.values()) await fetchHistory(history, checker, batch, histories);

    const usualLengths = usualLengthsIn(batch);
    let checked = 0;
    for (let from = 0; from < batch.length; from += HANDED_AT_ONCE) {
      const findings: Finding[] = [];
      const stored: CheckedRecord[] = [];
      const some = batch.slice(from, from + HANDED_AT_ONCE);
      checked += this.checkRecords(pass, checkers, some, { histories, usualLengths, findings, stored });
      if (findings.length > 0) this.listener.findings?.(findings);
      if (stored.length > 0 && this.listener.records) await this.listener.records(stored);
    }
    return checked;
  }

  /** Gives how many of them were this pass's. */
  private checkRecords(
    pass: Pass,
    checkers: Map<RecordType, RecordChecker>,
    records: readonly RawRecord[],
    { histories, usualLengths, findings, stored }: BatchState,
  ): number {
    const { listener } = this;
    let checked = 0;
    let checker: RecordChecker | undefined;
    for (const raw of records) {
      if (checker?.type !== raw.type) checker = checkers.get(raw.type!);
      if (checker) {
        checker.check(raw, pass.source.source.name, histories.size > 0 ? histories.get(raw) : undefined);
        this.countRecord(checker, pass);
        if (listener.records) {
          const districtOnly =
            checker.context.college !== this.plan.reporter && mayHoldOthersText(checker, raw, usualLengths);
          stored.push(this.storers.get(checker.type)!(pass.fileIndex, districtOnly));
        }
      } else if (!raw.type && pass.takesUnknownLines) {
        stored.push(this.checkUnknownLine(raw, pass));
      } else continue;
      checked++;
      const list = checker?.list ?? this.unknown;
      if (!list.hasExample || !listener.findings) continue;
      const fullId = listener.fullIds && checker?.reader.person();
      for (const finding of list.findings) {
        if (fullId) finding.fullId = fullId;
        if (finding.message !== "") findings.push(finding);
      }
    }
    return checked;
  }

  private countRecord(checker: RecordChecker, pass: Pass): void {
    const { context, type, list, reader } = checker;
    const fileTally = context.part.fileTally(pass.fileIndex, type.code);
    fileTally.countRecord(list.findings, list.rejected);
    if (checker.outcome === "stale") (fileTally.stale ??= { term: type.term!.read(reader.row), count: 0 }).count++;
    if (reader.damage?.secondRecord) this.countLostRecord(checker, pass);
  }

  /** The line is rejected for its first record's college, so the second's would otherwise never hear of it. */
  private countLostRecord({ reader, context }: RecordChecker, { fileIndex }: Pass): void {
    const college = reader.damage!.secondRecord!.slice(2, 5);
    if (college === context.college || !this.plan.colleges.has(college)) return;
    this.tally.part(college).fileTally(fileIndex, null).lostInJoins++;
  }

  private checkUnknownLine(raw: RawRecord, { fileIndex, source }: Pass): CheckedRecord {
    const { unknown, plan } = this;
    unknown.start(source.source.name, raw.line, plan.reporter);
    reportUnknownLine(raw, plan, unknown);
    this.tally.part(plan.reporter).fileTally(fileIndex, UNKNOWN_RECORD).countRecord(unknown.findings, unknown.rejected);
    return storedUnknownLine(raw, fileIndex, ++this.unknownLines, unknown);
  }
}
