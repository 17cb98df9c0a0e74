import type { RecordType, Rulebook, StateCode } from "@/lib/engine/rules/model";

export type ReferenceType = RecordType & { state: StateCode; stateName: string };

/** The tables that an admin of these states may load. */
export function referenceTypes(rules: Rulebook, states: readonly string[]): ReferenceType[] {
  return rules
    .filter(({ state }) => states.includes(state))
    .flatMap(({ state, name, recordTypes }) =>
      recordTypes.filter((type) => type.reference).map((type) => ({ ...type, state, stateName: name })),
    );
}
