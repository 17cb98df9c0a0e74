import { GENERAL } from "../general-edits";
import { keyOf } from "../set/link-index";
import { sayList, sayNumber } from "../wording";
import type { FindingList } from "./finding-list";
import type { RecordReader } from "./record-reader";
import { detach } from "./row-view";

/** The most sources that a line number can be packed with and stay a small integer in most sets. */
const SOURCES = 256;

/** Gives a function that reports the reader's current record if an earlier one had its key. */
export function duplicateFinder(reader: RecordReader, list: FindingList): () => void {
  const { type, values } = reader;
  const keySlots = reader.slotsOf(type.key);
  const collegeSlot = type.collegeElement && !type.reference ? reader.slotOf(type.collegeElement) : -1;
  const same = sayList(
    keySlots.map((slot) => reader.elements[slot].name),
    "and",
  );
  const firstSeen = new Map<string, Map<string, number>>();
  const files: string[] = [];

  return () => {
    if (keySlots.length === 0 || reader.anyFaulty(keySlots)) return;
    if (type.format === "table" && keySlots.some((slot) => values[slot] === "")) return;
    const college = values[collegeSlot] || (list.college ?? "");
    let places = firstSeen.get(college);
    if (!places) firstSeen.set(college, (places = new Map()));
    if (files.at(-1) !== list.file && files.length < SOURCES) files.push(list.file);

    const key = keyOf(values, keySlots);
    const first = places.get(key);
    if (first === undefined) {
      places.set(keySlots.length === 1 ? detach(key) : key, list.line * SOURCES + files.length - 1);
      return;
    }
    const [file, line] = [files[first % SOURCES], Math.floor(first / SOURCES)];
    const where = `line ${sayNumber(line)}${file === list.file && line !== list.line ? "" : ` of ${file}`}`;
    list.add(GENERAL.duplicateKey, type.key, `This ${type.code} record repeats ${where}: both have the same ${same}.`);
  };
}
