import { formatNumber } from "@/lib/shared/format";
import { GENERAL } from "../general-edits";
import { Key } from "../set/key";
import { ABSENT, KeyTable } from "../set/key-table";
import { sayList } from "../wording";
import type { FindingList } from "./finding-list";
import type { LinkFollower } from "./link-follower";
import type { RecordReader } from "./record-reader";

/**
 * Gives a function that packs the key of the reader's current record. Where a link has found a record by some of the
 * key's values, that record's number stands for them, which halves the memory that an enrollment's key takes.
 */
function keyPacker(reader: RecordReader, followers: readonly LinkFollower[]): (college: string) => Key {
  const { type, values } = reader;
  let rest = reader.slotsOf(type.key);
  const standIns: LinkFollower[] = [];
  // A derivation may change a value after its link has been followed.
  for (const follower of type.derivations ? [] : followers.toSorted((a, b) => b.ownSlots.length - a.ownSlots.length)) {
    if (!follower.ownSlots.every((slot) => rest.includes(slot))) continue;
    standIns.push(follower);
    rest = rest.filter((slot) => !follower.ownSlots.includes(slot));
  }
  const key = new Key();
  return (college) => {
    key.start(college).addValues(values, rest);
    for (const { first, ownSlots } of standIns) {
      if (first === ABSENT) key.addValues(values, ownSlots);
      else key.addNumber(first);
    }
    return key;
  };
}

/** Gives a function that reports the reader's current record if an earlier one had its key. */
export function duplicateFinder(
  reader: RecordReader,
  list: FindingList,
  followers: readonly LinkFollower[] = [],
  expected = 0,
): () => void {
  const { type, values } = reader;
  const keySlots = reader.slotsOf(type.key);
  if (keySlots.length === 0) return () => undefined;
  const collegeSlot = type.collegeElement && !type.reference ? reader.slotOf(type.collegeElement) : -1;
  const same = sayList(
    keySlots.map((slot) => reader.elements[slot].name),
    "and",
  );
  // Lines are numbered on from one file to the next, so that one number says where a key was first seen.
  const firstSeen = new KeyTable(expected);
  const packKey = keyPacker(reader, followers);
  const files: { name: string; linesBefore: number }[] = [];
  let current = { name: "", linesBefore: 0 };
  let lastLine = 0;

  return () => {
    if (reader.anyFaulty(keySlots)) return;
    if (type.format === "table" && keySlots.some((slot) => values[slot] === "")) return;
    if (files.length === 0 || list.file !== current.name || list.line <= lastLine) {
      files.push((current = { name: list.file, linesBefore: current.linesBefore + lastLine }));
    }
    lastLine = list.line;

    const college = (collegeSlot >= 0 && values[collegeSlot]) || (list.college ?? "");
    const first = firstSeen.claim(packKey(college), current.linesBefore + list.line);
    if (first === ABSENT) return;
    const file = files.findLast(({ linesBefore }) => linesBefore < first)!;
    const where = `line ${formatNumber(first - file.linesBefore)}${file === current ? "" : ` of ${file.name}`}`;
    list.add(GENERAL.duplicateKey, type.key, `This ${type.code} record repeats ${where}: both have the same ${same}.`);
  };
}
