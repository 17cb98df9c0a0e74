import { dictionaries } from "@/lib/states";
import type { RecordType } from "@/lib/engine/rules/model";

/** The tables that an admin of these states may load. */
export function referenceTypes(states: readonly string[]): RecordType[] {
  return dictionaries
    .filter(({ state }) => states.includes(state))
    .flatMap(({ recordTypes }) => recordTypes.filter((type) => type.reference));
}
