import { isSkipped } from "./derive";
import type { DuplicateFinder } from "./duplicate-finder";
import type { EditContext } from "./edit-context";
import type { LinkFollower } from "./link-follower";
import type { RecordReader } from "./record-reader";
import type { RequiredLink, RunnableEdit, SelectedEdits } from "./select-edits";

interface Checker {
  reader: RecordReader;
  context: EditContext;
  followers: readonly LinkFollower[];
  duplicates: DuplicateFinder;
  linkFails(link: RequiredLink): boolean;
}

/** Gives a test of whether the checker's current record would pass every edit that reads an element, with another value for it. */
export function valueTrier(checker: Checker, edits: SelectedEdits, slot: number): (value: string) => boolean {
  const { reader, context } = checker;
  const { values, faulty } = reader;
  const moved = checker.followers.filter((follower) => follower.goesBy(slot));
  const changed = [slot, ...moved.flatMap(({ broughtSlots }) => broughtSlots)];
  const reading = [...edits.field, ...edits.others].filter(
    ({ slots, followers }) =>
      slots.some((read) => changed.includes(read)) || followers.some((follower) => moved.includes(follower)),
  );
  const links = edits.links.filter(({ follower }) => moved.includes(follower));
  // An edit that must be skipped for another fault might still fail, so it vouches for nothing.
  const mayFail = (edit: RunnableEdit): boolean => isSkipped(reader, edit) || edit.fails(reader.row, context);
  const isBroken = (link: RequiredLink): boolean => checker.linkFails(link);

  function put(value: string, isFaulty: number): void {
    for (const one of changed) faulty[one] = 0;
    values[slot] = value;
    faulty[slot] = isFaulty;
    for (const follower of moved) follower.follow(context.college);
  }

  return (value) => {
    const given = values[slot];
    put(value, 0);
    const fails = reading.some(mayFail) || links.some(isBroken) || checker.duplicates.wouldRepeat(slot);
    put(given, 1);
    return !fails;
  };
}
