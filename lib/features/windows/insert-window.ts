import { invalidField } from "@/lib/access";
import type { Transaction } from "@/lib/platform/db/client";
import type { Window } from "@/lib/platform/db/generated/client";
import type { Collection } from "@/lib/engine/rules/model";
import { stateRulesOf } from "@/lib/features/rule-sets/store-rule-set";
import { windowTitle } from "./describe-window";
import type { SetUpColumns } from "./window-input";

/** Adds a draft, or refuses a second window for the collection and term. */
export async function insertWindow(
  tx: Transaction,
  collection: Collection,
  term: string,
  setUp: SetUpColumns,
  reporterIds: readonly string[],
): Promise<Window> {
  const identity = { collection: collection.id, term };
  const { currentVersion } = await stateRulesOf(tx, collection.state);
  const [window] = await tx.window.createManyAndReturn({
    data: { ...identity, ...setUp, state: collection.state, rulesVersion: currentVersion },
    skipDuplicates: true,
  });
  if (!window) throw invalidField("term", `There is already a window for ${windowTitle(identity)}.`);
  await tx.reporting.createMany({
    data: reporterIds.map((organizationId) => ({ windowId: window.id, organizationId, required: true })),
  });
  return window;
}
