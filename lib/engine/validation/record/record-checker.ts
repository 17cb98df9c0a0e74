import { getRecordType } from "@/lib/engine/rules/lookup";
import type { EarlierRecord, QualityEdit, RecordEdit, RecordType } from "@/lib/engine/rules/model";
import type { RawRecord } from "@/lib/engine/intake/types";
import { GENERAL, intakeEdit } from "../general-edits";
import { type Lack, lackOf } from "../set/availability";
import type { LinkIndex } from "../set/link-index";
import { partOf, type Plan } from "../set/plan";
import type { Share, Tally } from "../set/tally";
import { sayElement } from "../wording";
import { derive, isSkipped } from "./derive";
import { DuplicateFinder } from "./duplicate-finder";
import { EditContext } from "./edit-context";
import { EditFilter, MOST_FILTERED } from "./edit-filter";
import { fieldReporter } from "./field-reporter";
import { type Misplacement, misplacementFinder } from "./find-misplaced";
import { MISSED, type Finding } from "../types";
import { FindingList } from "./finding-list";
import { FEWEST_FOLDED, foldFindings } from "./fold-findings";
import { LinkFollower } from "./link-follower";
import { RecordMasker } from "./record-masker";
import { RecordReader } from "./record-reader";
import { type RequiredLink, type RunnableEdit, type SelectedEdits, selectEdits } from "./select-edits";
import { warningTrimmer } from "./trim-warnings";
import { valueTrier } from "./try-value";

export interface PersonHistory {
  earlier: readonly EarlierRecord[];
  issuedNumber?: number;
}

/** What is known of the table that the current records come from. */
interface SheetFacts {
  fileIndex: number;
  columns: readonly string[] | undefined;
  keepZeros: ReadonlySet<number>;
}

/** A trie of the lists of edits that have counted a record, so that each list's text is made once. */
interface CountedText {
  text: string;
  next: (CountedText | undefined)[];
}

interface Selection extends SelectedEdits {
  lacks: (Lack | undefined)[];
  /** Of `others`. */
  filter: EditFilter;
  countedTexts: CountedText;
  /** By slot. */
  triers: ((value: string) => boolean)[];
  /** Of `quality`, once a record has been measured. */
  shares?: Share[];
}

const NOTHING: readonly never[] = [];

/** Runs every edit of one record type, a record at a time. Its fields describe the record last checked. */
export class RecordChecker {
  readonly reader: RecordReader;
  readonly masker: RecordMasker;
  readonly list: FindingList;
  readonly followers: readonly LinkFollower[];
  readonly context: EditContext;
  readonly duplicates: DuplicateFinder;
  /** By college, since one may lack records that another has. */
  readonly selections = new Map<string, Selection>();
  edits!: Selection;
  /** Those whose records in the current file are all of another term, which is said once for them all. */
  staleColleges: ReadonlySet<string> = new Set();
  sheet: SheetFacts | undefined;
  ordinal = 0;
  derived: readonly string[] = NOTHING;
  /** How far the record got: only one that was `checked` had every edit run. */
  outcome: "checked" | "set aside" | "stale" | "left out" = "checked";

  private isMeasured = false;
  /** For each quality edit: whether it counted the record, or null when that is not of its population. */
  private readonly inShares: (boolean | null)[] = [];
  private readonly labelOf: RecordType["label"];
  private readonly leaveOut: RecordType["leaveOut"];
  private readonly observe: RecordType["observe"];
  private readonly collegeSlot: number;
  private readonly findMisplacement: () => Misplacement | undefined;
  private readonly trimWarnings: () => void;
  private readonly reportFields: (multibyte?: boolean) => void;

  constructor(
    readonly type: RecordType,
    private readonly plan: Plan,
    private readonly index: LinkIndex,
    private readonly tally: Tally,
  ) {
    const reader = (this.reader = new RecordReader(plan.rules, type, plan.context));
    this.labelOf = type.label;
    this.leaveOut = type.leaveOut;
    this.observe = type.observe;
    this.masker = new RecordMasker(reader);
    this.list = new FindingList(type.code, plan.settings.overrides);
    this.followers = (type.links ?? []).map((link) => new LinkFollower(link, reader, plan, index));
    this.context = new EditContext(plan, this.followers);
    this.collegeSlot = type.collegeElement && !type.reference ? reader.slotOf(type.collegeElement) : -1;
    this.findMisplacement = misplacementFinder(plan, reader, this.masker);
    this.reportFields = fieldReporter(reader, this.masker, this.list, plan.context, {
      readers: plan.collection.records.map((code) => getRecordType(plan.rules, code)),
      wouldPass: (slot, value) => (this.edits.triers[slot] ??= valueTrier(this, this.edits, slot))(value),
    });
    this.trimWarnings = warningTrimmer(reader, this.list, plan.context);
    this.duplicates = new DuplicateFinder(reader, this.list, this.followers, plan.counts.get(type.code));
  }

  partOf(raw: RawRecord): string {
    if (this.collegeSlot >= 0) this.reader.load(raw, [this.collegeSlot]);
    return this.currentPart();
  }

  check(raw: RawRecord, file: string, history: PersonHistory | undefined): void {
    const { reader, list, context } = this;
    this.ordinal++;
    this.derived = NOTHING;
    this.isMeasured = false;
    reader.read(raw);
    const part = this.currentPart();
    if (context.part?.college !== part) this.enter(part);
    context.earlier = history?.earlier ?? NOTHING;
    context.issuedNumber = history?.issuedNumber;
    list.start(file, raw.line, part);
    let isLinked = false;
    for (const follower of this.followers) {
      follower.follow(part);
      isLinked ||= follower.ordinal > 0;
    }
    this.masker.start(raw.text, isLinked);

    this.outcome = this.admit(raw);
    if (this.outcome === "checked") this.runEdits(raw);
    if (!list.hasExample) return;
    const label = this.label();
    for (const finding of list.findings) {
      finding.label = label;
      finding.values = this.valuesOf(finding);
    }
  }

  /** A line of the wrong shape may have any value, a sensitive one too, in another's columns. */
  private valuesOf({ kind, elements }: Finding): Record<string, string> {
    const values: Record<string, string> = {};
    for (const id of kind === "format" ? NOTHING : elements) {
      // An element of many related records has no one value.
      const value: string | undefined = this.masker.row[id];
      if (value !== undefined) values[id] = value;
    }
    return values;
  }

  label(): string {
    return this.labelOf(this.masker.row);
  }

  /** Whether the record names something that is not there, and must be. */
  linkFails({ follower, required }: RequiredLink): boolean {
    const { context } = this;
    if (!follower.isMissing() || (required.orEarlier && context.earlier.length > 0)) return false;
    if (required.when && !required.when(this.reader.row, context)) return false;
    return !required.partialTable || this.index.coveredParts(follower.link).has(context.college);
  }

  private enter(college: string): void {
    const { plan, followers, selections } = this;
    this.context.part = this.tally.part(college);
    const lacks = selections.get(college)?.lacks ?? followers.map(({ link }) => lackOf(plan, link.to, college));
    followers.forEach((follower, at) => (follower.lack = lacks[at]));
    if (!selections.has(college)) {
      const edits = selectEdits(plan, this.reader, followers, this.context, college);
      const others = edits.others.map(({ rule }) => rule);
      const filter = new EditFilter(others, this.reader, this.context);
      selections.set(
        college,
        Object.assign(edits, { lacks, filter, countedTexts: { text: "", next: [] }, triers: [] }),
      );
    }
    this.edits = selections.get(college)!;
  }

  private currentPart(): string {
    return partOf(this.plan, this.collegeSlot < 0 ? "" : this.reader.values[this.collegeSlot]);
  }

  /** A record that is garbled, or does not belong, gets the one finding that says so and no other. */
  private admit({ problems }: RawRecord): RecordChecker["outcome"] {
    const { reader, list } = this;
    if (this.leaveOut?.when(reader.row)) {
      const { element, rule } = this.leaveOut;
      list.add({ ...this.leaveOut, kind: "field", severity: "warning" }, [element], `This row is left out. ${rule}`);
      return "left out";
    }
    for (const { edit, elements = [], message } of problems ?? NOTHING) list.add(intakeEdit(edit), elements, message);
    if (reader.garbled && !reader.damage) return "set aside";

    const misplacement = this.findMisplacement();
    const fault = reader.damage?.secondRecord ? reader.damage : (misplacement ?? reader.damage);
    if (misplacement) this.masker.distrust();
    // Other records' edits still count on one whose values can be read.
    else if (reader.garbled && !reader.scrambled) this.observe?.(reader.row, this.context);
    if (fault?.edit === GENERAL.wrongTerm && this.staleColleges.has(this.context.college)) {
      list.rejected = true;
      return "stale";
    }
    if (fault) list.add(fault.edit, fault.elements, fault.message);
    return misplacement || reader.garbled ? "set aside" : "checked";
  }

  private runEdits({ multibyte, cells }: RawRecord): void {
    const { reader, edits, context } = this;
    if (!reader.damage) this.reportFields(multibyte);
    if (cells) this.reportShortIndicators(cells);
    for (const edit of edits.field) {
      if (this.run(edit) && edit.rule.severity === "error") reader.markFaulty(edit.slots[0]);
    }
    if (edits.derivations.length > 0) this.derived = derive(edits.derivations, reader, this.masker, this.list, context);
    this.observe?.(reader.row, context);
    let isRepeat = false;
    if (!reader.damage) {
      isRepeat = this.duplicates.report();
      this.reportMissingLinks();
      this.runOthers();
      this.trimWarnings();
      if (this.list.findings.length >= FEWEST_FOLDED) foldFindings(this.list, edits, reader, this.masker);
    }
    if (edits.quality.length > 0 && !isRepeat) this.measureQuality();
  }

  private runOthers(): void {
    const { others, filter } = this.edits;
    const ruledOut = filter.ruledOut();
    for (let at = 0; at < others.length; at++) {
      if (at >= MOST_FILTERED || (ruledOut & (1 << at)) === 0) this.run(others[at]);
    }
  }

  private run(edit: RunnableEdit): boolean {
    const fails = !isSkipped(this.reader, edit) && edit.fails(this.reader.row, this.context);
    if (fails) this.report(edit.rule);
    return fails;
  }

  /** Apart from `run`, where its closure would cost an allocation for every edit that passes. */
  private report(rule: RecordEdit): void {
    const { sheet, context } = this;
    const severity = this.plan.settings.overrides?.[rule.id]?.severity ?? rule.severity;
    if (rule.whenAbsent && severity === "warning" && sheet?.columns?.includes(rule.elements[0]) === false)
      context.part.fileTally(sheet.fileIndex, this.type.code).lackingColumns.add(rule);
    else this.list.add(rule, rule.elements, () => rule.message(this.masker.row, context));
  }

  /** A spreadsheet drops the leading zeros of a whole column, so these values may have lost their other end. */
  private reportShortIndicators(cells: readonly string[]): void {
    const { reader, masker } = this;
    for (const slot of this.sheet?.keepZeros ?? NOTHING) {
      if (reader.faulty[slot] || cells[slot].length >= reader.values[slot].length) continue;
      const element = reader.elements[slot];
      const message = `The ${sayElement(element)} has ${cells[slot].length} of its ${element.width} digits, though others in the column kept their leading zeros. It was read as ${masker.shown(slot)}.`;
      this.list.add(GENERAL.shortIndicator, [element.id], message);
    }
  }

  private reportMissingLinks(): void {
    let failed: string[] | undefined;
    for (const link of this.edits.links) {
      if (this.linkFails(link)) this.reportMissingLink(link, (failed ??= []));
    }
  }

  /** `failed` gathers the names of the links that were reported. */
  private reportMissingLink({ follower, required, edit }: RequiredLink, failed: string[]): void {
    if (required.after && failed.includes(required.after)) return;
    failed.push(follower.link.name);
    // A code that a reference table lacks is no sign that columns have moved.
    if (required.severity === "error")
      this.masker.distrust(!getRecordType(this.plan.rules, follower.link.to).reference);
    this.list.add(edit, follower.ownIds, () => required.message(this.masker.row, this.context));
  }

  private measureQuality(): void {
    const { context, edits } = this;
    const { reader } = this;
    const { row } = reader;
    const shares = (edits.shares ??= context.part.shares(this.type, edits.quality));
    let among: QualityEdit["among"];
    let isAmong = true;
    for (let at = 0; at < shares.length; at++) {
      const share = shares[at];
      let counts: boolean | null = null;
      if (!isSkipped(reader, share)) {
        // Edits that follow each other often share a population.
        if (share.among !== among) isAmong = (among = share.among)?.(row, context) ?? true;
        if (isAmong) counts = share.counts(row, context);
      }
      if (counts !== null) share.total++;
      if (counts) share.count++;
      this.inShares[at] = counts;
    }
    this.isMeasured = true;
  }

  /** The quality edits that counted the record, and those with a lower limit that it failed to count toward. */
  get counted(): string {
    if (!this.isMeasured) return "";
    const { quality, countedTexts } = this.edits;
    let node = countedTexts;
    for (let at = 0; at < quality.length; at++) {
      const counts = this.inShares[at];
      if (counts === null) continue;
      const { id, failsWhen } = quality[at].rule;
      if (!counts && failsWhen !== "under") continue;
      const text = node.text;
      node = node.next[2 * at + Number(counts)] ??= {
        text: `${text}${text && " "}${counts ? "" : MISSED}${id}`,
        next: [],
      };
    }
    return node.text;
  }
}
