import { getRecordType } from "@/lib/dictionary";
import type { Element, RecordType, Row, TermContext } from "@/lib/dictionary/model";
import type { RawRecord } from "@/lib/intake/types";
import { intakeEdit } from "../general-edits";
import { cutValue } from "./cut-value";
import { compileFieldCheck, type FieldCheck } from "./field-check";
import { type Damage, findDamage } from "./find-damage";
import { rowView } from "./row-view";

function broughtElements(type: RecordType): Element[] {
  const own = new Set(type.elements.map(({ id }) => id));
  return (type.links ?? [])
    .filter((link) => !link.many)
    .flatMap((link) => getRecordType(link.to).elements.filter(({ id }) => link.brings?.includes(id) && !own.has(id)));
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
  /** Slots whose field check gave an error, and a warning. */
  readonly errors: number[] = [];
  readonly warnings: number[] = [];
  damage: Damage | null = null;
  /** The line as it was sent cannot be trusted to have its values in their columns. */
  garbled = false;

  private readonly slots: ReadonlyMap<string, number>;
  private readonly usedSlots: readonly number[];
  private readonly checkedSlots: readonly number[];
  private readonly personSlots: readonly number[];

  constructor(
    readonly type: RecordType,
    context: TermContext,
  ) {
    this.elements = [...type.elements, ...broughtElements(type)];
    this.slots = new Map(this.elements.map(({ id }, slot) => [id, slot]));
    const values = (this.values = this.elements.map(() => ""));
    this.faulty = new Uint8Array(values.length);
    this.row = rowView(
      this.elements.map(({ id }) => id),
      (slot) => () => values[slot],
    );
    this.checks = type.elements.map((element) => compileFieldCheck(type, element, context));
    this.usedSlots = type.elements.flatMap((element, slot) =>
      element.unused && type.format === "fixed" ? [] : [slot],
    );
    this.checkedSlots = this.usedSlots.filter((slot) => this.checks[slot]);
    this.personSlots = this.slotsOf(type.person ?? []);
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
    for (const slot of slots) if (this.faulty[slot]) return true;
    return false;
  }

  /** The identifier of the student or employee that the record is about, in clear. */
  person(): string {
    for (const slot of this.personSlots) if (this.values[slot] !== "") return this.values[slot];
    return "";
  }

  personOf(raw: RawRecord): string {
    this.load(raw, this.personSlots);
    return this.person();
  }

  /** Takes some of a record's values, with no checks. */
  load({ text, cells }: Pick<RawRecord, "text" | "cells">, slots: readonly number[] = this.usedSlots): void {
    const { elements, values } = this;
    for (const slot of slots) {
      const element = elements[slot];
      if (!cells) values[slot] = cutValue(text, element.start, element.width);
      else values[slot] = cells[slot] !== "" && element.normalise ? element.normalise(cells[slot]) : cells[slot];
    }
  }

  /** Takes a record and runs its field checks. A line whose columns shifted is read as it was meant. */
  read(raw: RawRecord): void {
    this.faulty.fill(0);
    this.damage = null;
    this.garbled = false;
    if (raw.problems) this.takeProblems(raw.problems);
    this.load(raw);
    this.checkFields();
    if (raw.cells || raw.problems?.length || (this.errors.length === 0 && raw.text.length <= this.type.length)) return;

    this.damage = findDamage({ type: this.type, checks: this.checks, text: raw.text, faulty: this.errors });
    this.garbled = this.damage?.garbled ?? false;
    if (!this.damage?.repairs) return;
    this.faulty.fill(0);
    this.load({ text: this.damage.repairs[0], cells: null });
    this.checkFields();
  }

  private takeProblems(problems: NonNullable<RawRecord["problems"]>): void {
    for (const { edit, elements = [] } of problems) {
      if (intakeEdit(edit).severity !== "error") continue;
      this.garbled ||= elements.length === 0;
      for (const slot of this.slotsOf(elements)) this.faulty[slot] = 1;
    }
  }

  private checkFields(): void {
    const { checks, values, faulty, errors, warnings } = this;
    if (errors.length > 0) errors.length = 0;
    if (warnings.length > 0) warnings.length = 0;
    for (const slot of this.checkedSlots) {
      const outcome = faulty[slot] ? null : checks[slot]!(values[slot]);
      if (outcome === null) continue;
      if (outcome === "warning") warnings.push(slot);
      else {
        errors.push(slot);
        faulty[slot] = 1;
      }
    }
  }
}
