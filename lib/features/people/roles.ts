import type { Role } from "@/lib/platform/db/generated/enums";
import type { StateCode } from "@/lib/engine/rules/model";

export const ROLE_LABELS: Record<Role, string> = {
  staff: "College staff",
  reviewer: "State reviewer",
  admin: "State admin",
};

const STATE_NAMES: Record<string, string> = { CA: "California", WA: "Washington" } satisfies Record<StateCode, string>;

/** "California and Washington". */
export function describeStates(states: readonly string[]): string {
  return states.map((state) => STATE_NAMES[state]).join(" and ");
}
