import { getRecordType } from "@/lib/engine/rules/lookup";
import type { Element, RecordType, Row, Rulebook, Severity, TermContext } from "@/lib/engine/rules/model";
import type { RawRecord } from "@/lib/engine/intake/types";
import { intakeEdit } from "../general-edits";
import { cutValue } from "./cut-value";
import { compileFieldCheck, type FieldCheck } from "./field-check";
import { type Damage, findDamage, joinDamage } from "./find-damage";
import { endOfRequired, findJoin } from "./find-join";
import { LineCutter } from "./line-cutter";
import { rowView } from "./row-view";

/** In columns. */
const SHORT_CODE = 2;

function broughtElements(rules: Rulebook, type: RecordType): Element[] {
  const own = new Set(type.elements.map(({ id }) => id));
  return (type.links ?? [])
    .filter((link) => !link.many)
    .flatMap((link) =>
      getRecordType(rules, link.to).elements.filter(({ id }) => link.brings?.includes(id) && !own.has(id)),
    );
}

/**
 * Holds one record at a time: its values, and which of them failed their field checks. Each element has a slot,
 * the record's own first and then those that its links bring.
 */
export class RecordReader {
  readonly elements: readonly Element[];
  readonly values: string[];
  /** 1 where a value cannot be relied on, so that edits which read it are skipped. */
  readonly faulty: Uint8Array;
  readonly row: Row;
  readonly checks: readonly (FieldCheck | null)[];
  /** The college and the term, and the column at which they end in a fixed-width line. */
  readonly headingSlots: readonly number[];
  readonly headingEnd: number;
  /** Slots whose field check gave an error, and a warning. */
  errors: number[] = [];
  warnings: number[] = [];
  damage: Damage | null = null;
  /** The line as it was sent cannot be trusted to have its values in their columns. */
  garbled = false;

  private hasFaults = false;
  private cutter: LineCutter | undefined;
  private readonly slots: ReadonlyMap<string, number>;
  private readonly usedSlots: readonly number[];
  private readonly checkedSlots: readonly number[];
  private readonly personSlots: readonly number[];
  private readonly requiredEnd: number;

  constructor(
    rules: Rulebook,
    readonly type: RecordType,
    context: TermContext,
  ) {
    this.elements = [...type.elements, ...broughtElements(rules, type)];
    this.slots = new Map(this.elements.map(({ id }, slot) => [id, slot]));
    const values = (this.values = this.elements.map(() => ""));
    this.faulty = new Uint8Array(values.length);
    this.row = rowView({ ids: this.elements.map(({ id }) => id), values });
    this.checks = type.elements.map((element) => compileFieldCheck(type, element, context));
    this.usedSlots = type.elements.flatMap((element, slot) =>
      element.unused && type.format === "fixed" ? [] : [slot],
    );
    this.checkedSlots = this.usedSlots.filter((slot) => this.checks[slot]);
    this.headingSlots = this.slotsOf([type.collegeElement ?? [], type.term?.elements ?? []].flat());
    this.headingEnd = Math.max(
      0,
      ...this.headingSlots.map((slot) => type.elements[slot].start + type.elements[slot].width),
    );
    this.personSlots = this.slotsOf(type.person ?? []);
    this.requiredEnd = endOfRequired(type);
  }

  /** Garbled in a way that leaves even the values read from it in doubt. */
  get scrambled(): boolean {
    return this.garbled && !this.damage?.repairs && (this.damage === null || this.errors.length > 0);
  }

  slotOf(id: string): number {
    const slot = this.slots.get(id);
    if (slot === undefined) throw new Error(`${this.type.code} has no element ${id}, and no link brings one.`);
    return slot;
  }

  slotsOf(ids: readonly string[]): number[] {
    return ids.map((id) => this.slotOf(id));
  }

  anyFaulty(slots: readonly number[]): boolean {
    if (this.hasFaults) for (let at = 0; at < slots.length; at++) if (this.faulty[slots[at]]) return true;
    return false;
  }

  markFaulty(slot: number): void {
    this.faulty[slot] = 1;
    this.hasFaults = true;
  }

  /** The identifier of the student or employee that the record is about, in clear. */
  person(): string {
    for (const slot of this.personSlots) if (this.values[slot] !== "") return this.values[slot];
    return "";
  }

  /** Every identifier that a record gives for its person, the one that it is stored under first. */
  identifiersOf(raw: RawRecord): string[] {
    this.load(raw, this.personSlots);
    return this.personSlots.map((slot) => this.values[slot]).filter(Boolean);
  }

  /** Takes some of a record's values, with no checks. */
  load({ text, cells }: Pick<RawRecord, "text" | "cells">, slots: readonly number[] = this.usedSlots): void {
    const { elements, values } = this;
    for (const slot of slots) {
      const element = elements[slot];
      if (!cells) values[slot] = cutValue(text, element.start, element.width);
      else values[slot] = cells[slot] !== "" && element.normalize ? element.normalize(cells[slot]) : cells[slot];
    }
  }

  /** Takes a record and runs its field checks. A line whose columns shifted is read as it was meant. */
  read(raw: RawRecord): void {
    this.start();
    if (raw.problems) this.takeProblems(raw.problems);
    if (raw.cells) return this.readCells(raw);
    this.readLine(raw);
    if (raw.fromTable) return;
    this.damage = this.findDamage(raw.text);
    if (!this.damage) return;
    this.garbled = this.damage.garbled;
    const { repairs, secondRecord, suspects = [] } = this.damage;
    const meant = secondRecord ? raw.text.slice(0, -secondRecord.length) : repairs?.[0];
    if (meant === undefined) return;
    this.clearFaults();
    this.readLine({ text: meant });
    for (const slot of suspects) if (!this.headingSlots.includes(slot)) this.markFaulty(slot);
  }

  /**
   * Gives a quicker `read` for a caller that wants only some elements. It checks those, the short codes and the last
   * element, which shifted columns would upset, and reads the whole line if one of them fails.
   */
  partialReader(ids: readonly string[]): (raw: RawRecord) => void {
    const { type, checks, checkedSlots } = this;
    if (type.format === "table" || type.leaveOut) return (raw) => this.read(raw);
    const telltales = checkedSlots.filter((slot) => type.elements[slot].width <= SHORT_CODE);
    const slots = new Set([...this.headingSlots, ...this.slotsOf(ids), ...telltales, ...checkedSlots.slice(-1)]);
    let isSound = true;
    const cutter = new LineCutter(type.elements, [...slots], checks, this.values, () => (isSound = false));
    return (raw) => {
      isSound = !raw.cells && !raw.problems && raw.text.length <= type.length;
      if (isSound) cutter.cut(raw);
      if (isSound) this.start();
      else this.read(raw);
    };
  }

  private findDamage(text: string): Damage | null {
    const { type, checks, errors, warnings } = this;
    const isSound = errors.length === 0 && warnings.length === 0 && text.length <= type.length;
    const join = findJoin(type, text, isSound ? this.requiredEnd : undefined);
    if (join >= 0) return joinDamage(type, text, join);
    return isSound ? null : findDamage({ type, checks, text, errors, warnings });
  }

  private start(): void {
    this.clearFaults();
    this.damage = null;
    this.garbled = false;
  }

  private clearFaults(): void {
    if (this.warnings.length > 0) this.warnings = [];
    if (!this.hasFaults) return;
    if (this.errors.length > 0) this.errors = [];
    for (let slot = 0; slot < this.faulty.length; slot++) this.faulty[slot] = 0;
    this.hasFaults = false;
  }

  private takeProblems(problems: NonNullable<RawRecord["problems"]>): void {
    for (const { edit, elements = [] } of problems) {
      if (intakeEdit(edit).severity !== "error") continue;
      this.garbled ||= elements.length === 0;
      for (const slot of this.slotsOf(elements)) this.markFaulty(slot);
    }
  }

  private readLine(line: Pick<RawRecord, "text" | "piece" | "offset">): void {
    this.cutter ??= new LineCutter(this.type.elements, this.usedSlots, this.checks, this.values, (slot, outcome) =>
      this.takeOutcome(slot, outcome),
    );
    this.cutter.cut(line);
  }

  private readCells(raw: RawRecord): void {
    this.load(raw);
    for (const slot of this.checkedSlots) {
      const outcome = this.checks[slot]!(this.values[slot]);
      if (outcome !== null) this.takeOutcome(slot, outcome);
    }
  }

  private takeOutcome(slot: number, outcome: Severity): void {
    // It already has a finding for how it was saved.
    if (this.faulty[slot]) return;
    (outcome === "warning" ? this.warnings : this.errors).push(slot);
    if (outcome === "error") this.markFaulty(slot);
  }
}
