import { isSkipped } from "./derive";
import type { DuplicateFinder } from "./duplicate-finder";
import type { EditContext } from "./edit-context";
import type { LinkFollower } from "./link-follower";
import type { RecordReader } from "./record-reader";
import type { RequiredLink, Runnable, SelectedEdits } from "./select-edits";

interface Checker {
  reader: RecordReader;
  edits: SelectedEdits;
  context: EditContext;
  followers: readonly LinkFollower[];
  duplicates: DuplicateFinder;
  linkFails(link: RequiredLink): boolean;
}

/** Whether the checker's current record would pass every edit that reads an element, if the element had this value. */
export function wouldPass(checker: Checker, slot: number, value: string): boolean {
  const { reader, edits, context } = checker;
  const { values, faulty } = reader;
  const moved = checker.followers.filter((follower) => follower.goesBy(slot));
  const changed = [slot, ...moved.flatMap(({ broughtSlots }) => broughtSlots)];
  const reads = ({ slots, followers }: Runnable<unknown>): boolean =>
    slots.some((read) => changed.includes(read)) || followers.some((follower) => moved.includes(follower));
  function put(next: string, isFaulty: number): void {
    for (const one of changed) faulty[one] = 0;
    values[slot] = next;
    faulty[slot] = isFaulty;
    for (const follower of moved) follower.follow(context.college);
  }

  const given = values[slot];
  put(value, 0);
  // An edit that must be skipped for another fault might still fail, so it vouches for nothing.
  const fails =
    [edits.field, edits.others].some((some) =>
      some.some((edit) => reads(edit) && (isSkipped(reader, edit) || edit.fails(reader.row, context))),
    ) ||
    edits.links.some((link) => moved.includes(link.follower) && checker.linkFails(link)) ||
    checker.duplicates.wouldRepeat(slot);
  put(given, 1);
  return !fails;
}
