import { formatNumber } from "@/lib/shared/format";
import { GENERAL } from "../general-edits";
import { Key } from "../set/key";
import { ABSENT, KeyTable } from "../set/key-table";
import { sayElement, sayList } from "../wording";
import type { FindingList } from "./finding-list";
import type { LinkFollower } from "./link-follower";
import type { RecordReader } from "./record-reader";

/**
 * Gives a function that packs the key of the reader's current record. Where a link has found a record by some of the
 * key's values, that record's number stands for them, which halves the memory that an enrollment's key takes.
 */
function keyPacker(reader: RecordReader, followers: readonly LinkFollower[], list: FindingList): () => Key {
  const { type, values } = reader;
  const collegeSlot = type.collegeElement && !type.reference ? reader.slotOf(type.collegeElement) : -1;
  let rest = reader.slotsOf(type.key);
  const standIns: LinkFollower[] = [];
  // A derivation may change a value after its link has been followed.
  for (const follower of type.derivations?.length
    ? []
    : followers.toSorted((a, b) => b.ownSlots.length - a.ownSlots.length)) {
    if (!follower.ownSlots.every((slot) => rest.includes(slot))) continue;
    standIns.push(follower);
    rest = rest.filter((slot) => !follower.ownSlots.includes(slot));
  }
  const key = new Key();
  function addStandIn({ first, ownSlots }: LinkFollower): void {
    if (first === ABSENT) key.addValues(values, ownSlots);
    else key.addNumber(first);
  }
  // A file is most often sorted by its people, in the order of their own file.
  const leader = standIns.find(({ ownIds }) => ownIds.some((id) => type.person?.includes(id))) ?? standIns[0];
  const others = standIns.filter((follower) => follower !== leader);
  return () => {
    key.start((collegeSlot >= 0 && values[collegeSlot]) || (list.college ?? ""));
    if (leader) {
      addStandIn(leader);
      key.endLead();
    }
    for (const follower of others) addStandIn(follower);
    return key.addValues(values, rest);
  };
}

/**
 * Finds records with the key of an earlier one. A record that calls its course by a name that no course has is filed
 * under the course's own name, so that it also meets one that differs in nothing else.
 */
export class DuplicateFinder {
  /** For each key: twice its place, and one more where that record was filed under another name. */
  private firstSeen: KeyTable;
  /** The keys as written, of the records that were filed under another name and of those that met one. */
  private readonly asWritten = new KeyTable();
  private readonly keySlots: readonly number[];
  private readonly namer: LinkFollower | undefined;
  private readonly packKey: () => Key;
  /** Lines are numbered on from one file to the next, so that one number says where a key was first seen. */
  private readonly files = [{ name: "", linesBefore: 0 }];
  private current = this.files[0];
  private lastLine = Infinity;

  constructor(
    private readonly reader: RecordReader,
    private readonly list: FindingList,
    followers: readonly LinkFollower[] = [],
    expected = 0,
  ) {
    this.keySlots = reader.slotsOf(reader.type.key);
    this.firstSeen = new KeyTable(this.keySlots.length > 0 ? expected : 0);
    this.namer = followers.find(({ preferSlot, lack }) => !lack && this.keySlots.includes(preferSlot));
    this.packKey = keyPacker(reader, followers, list);
  }

  /** Reports the reader's current record if an earlier one had its key, and says whether one did. */
  report(): boolean {
    if (!this.hasKey()) return false;
    const { namer } = this;
    const place = this.place();
    const name = namer?.otherName();
    const first = this.firstSeen.claim(this.keyUnder(name), 2 * place + (name === undefined ? 0 : 1));
    if (name === undefined && first === ABSENT) return false;
    const same = name !== undefined || first & 1 ? this.asWritten.claim(this.packKey(), 2 * place) : first;
    if (same !== ABSENT) this.reportRepeat(same >> 1);
    else if (first !== ABSENT) this.reportRenamed(first >> 1, namer!);
    return same !== ABSENT;
  }

  /** Whether the value that an element now holds gives the record the key of an earlier one. */
  wouldRepeat(slot: number): boolean {
    if (!this.keySlots.includes(slot) || !this.hasKey()) return false;
    return this.firstSeen.get(this.keyUnder(this.namer?.otherName())) !== ABSENT;
  }

  /** Frees its memory, once the last record of its type has been checked. */
  forget(): void {
    this.firstSeen = new KeyTable();
  }

  private hasKey(): boolean {
    const { reader, keySlots } = this;
    if (keySlots.length === 0 || reader.anyFaulty(keySlots)) return false;
    return reader.type.format === "fixed" || keySlots.every((slot) => reader.values[slot] !== "");
  }

  private keyUnder(name: string | undefined): Key {
    if (name === undefined) return this.packKey();
    const { values } = this.reader;
    const slot = this.namer!.preferSlot;
    const written = values[slot];
    values[slot] = name;
    const key = this.packKey();
    values[slot] = written;
    return key;
  }

  private place(): number {
    const { file, line } = this.list;
    if (file !== this.current.name || line <= this.lastLine) {
      const linesBefore = this.files.length > 1 ? this.current.linesBefore + this.lastLine : 0;
      this.files.push((this.current = { name: file, linesBefore }));
    }
    this.lastLine = line;
    return this.current.linesBefore + line;
  }

  private sayRepeat(place: number): string {
    const file = this.files.findLast(({ linesBefore }) => linesBefore < place)!;
    const where = `line ${formatNumber(place - file.linesBefore)}${file === this.current ? "" : ` of ${file.name}`}`;
    return `This ${this.reader.type.code} record repeats ${where}`;
  }

  private reportRepeat(place: number): void {
    const { type, elements } = this.reader;
    const names = this.keySlots.map((slot) => elements[slot].name);
    const message = `${this.sayRepeat(place)}: both have the same ${sayList(names, "and")}.`;
    this.list.add(GENERAL.duplicateKey, type.key, message);
  }

  private reportRenamed(place: number, { preferSlot, link }: LinkFollower): void {
    const { type, elements } = this.reader;
    const message = `${this.sayRepeat(place)}, but for a ${sayElement(elements[preferSlot])} that no ${link.name} has.`;
    this.list.add(GENERAL.nearDuplicate, type.key, message);
  }
}
