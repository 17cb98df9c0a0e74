import { ruleSetOf } from "@/lib/engine/rules/lookup";
import type { StateCode } from "@/lib/engine/rules/model";
import { versionOf } from "@/lib/engine/rules/rules-version";
import type { RuleDocument } from "@/lib/engine/rules/schema";
import type { Transaction } from "@/lib/platform/db/client";
import type { StateRules, StoredRuleSet } from "@/lib/platform/db/generated/client";
import { shippedDocuments, shippedRules } from "@/lib/states";

type Origin = Pick<StoredRuleSet, "source" | "baseVersion" | "publisherName">;

export function shippedVersionOf(state: string): string {
  return ruleSetOf(shippedRules, state).rulesVersion;
}

/** Gives the set's version. Storing the same content again changes nothing. */
export async function storeRuleSet(tx: Transaction, document: RuleDocument, origin?: Origin): Promise<string> {
  const version = versionOf(document);
  await tx.storedRuleSet.createMany({
    data: { version, state: document.state, name: document.name, document: JSON.stringify(document), ...origin },
    skipDuplicates: true,
  });
  return version;
}

/** Which of a state's sets are the newest. A new database starts with `first`. */
export async function stateRulesOf(
  tx: Transaction,
  state: string,
  first: RuleDocument = shippedDocuments[state as StateCode],
): Promise<StateRules> {
  const found = await tx.stateRules.findUnique({ where: { state } });
  if (found) return found;
  const version = await storeRuleSet(tx, first);
  await tx.stateRules.createMany({
    data: { state, currentVersion: version, shippedVersion: version },
    skipDuplicates: true,
  });
  return tx.stateRules.findUniqueOrThrow({ where: { state } });
}

/** Makes changes to a state's rules take turns, until the transaction ends. Take it before any window's lock. */
export async function lockStateRules(tx: Transaction, state: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`rules of ${state}`}, 0))`;
}
