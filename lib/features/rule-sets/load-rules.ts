import { LRUCache } from "lru-cache";
import { ruleSetOf, withRuleSet } from "@/lib/engine/rules/lookup";
import type { Rulebook, RuleSet, StateCode } from "@/lib/engine/rules/model";
import type { RuleDocument } from "@/lib/engine/rules/schema";
import { wordedForTerm } from "@/lib/engine/rules/worded-for-term";
import { db, type Transaction } from "@/lib/platform/db/client";
import { compileRules, shippedDocuments, shippedRules } from "@/lib/states";

export interface LoadedSet {
  document: RuleDocument;
  ruleSet: RuleSet;
  rules: Rulebook;
}

/** How release 0.1.0 named its rules. It stored none, so a copy of them comes with every later release. */
const FIRST_RELEASE = /^(ca|wa)-1\./;

/** A version names its content, so an entry is never stale. */
const loaded = new LRUCache<string, LoadedSet>({ max: 16 });

export async function loadRuleSet(version: string, tx?: Transaction): Promise<LoadedSet> {
  const shipped = shippedRules.find(({ rulesVersion }) => rulesVersion === version);
  if (shipped) return { document: shippedDocuments[shipped.state], ruleSet: shipped, rules: shippedRules };
  if (!loaded.has(version)) {
    const document = await readDocument(version, tx ?? db());
    const ruleSet = compileRules(document);
    loaded.set(version, { document, ruleSet, rules: withRuleSet(shippedRules, ruleSet) });
  }
  return loaded.get(version)!;
}

async function readDocument(version: string, tx: Transaction): Promise<RuleDocument> {
  const state = FIRST_RELEASE.exec(version)?.[1].toUpperCase();
  if (state) return (await import("@/lib/states/released")).releasedDocuments[state as StateCode];
  // Other rules could show what these protect, so there is no falling back on them.
  const { document } = await tx.storedRuleSet.findUniqueOrThrow({ where: { version }, select: { document: true } });
  return JSON.parse(document) as RuleDocument;
}

/** The rules that judged a result, with which it must be read, masked and worded. Wording needs its `term`. */
export async function rulesOfResult(
  { rulesVersion, term }: { rulesVersion: string | null; term?: string },
  tx?: Transaction,
): Promise<Rulebook> {
  const rules = rulesVersion ? (await loadRuleSet(rulesVersion, tx)).rules : await publishedRules(tx);
  return term ? wordedForTerm(rules, term) : rules;
}

/** The rules that judge what is sent to a window now. */
export const rulesOfWindow = rulesOfResult;

/** The rules of the window for this collection and term, or else the published ones. */
export async function rulesOfTerm({ collection, term }: { collection: string; term: string }): Promise<Rulebook> {
  const window = await db().window.findFirst({ where: { collection, term, status: { not: "draft" } } });
  return window ? rulesOfWindow(window) : publishedRules();
}

/** The set in use in each state. */
export async function publishedRules(tx: Transaction = db()): Promise<Rulebook> {
  const rules = [...shippedRules];
  for (const { state, currentVersion } of await tx.stateRules.findMany()) {
    rules[rules.indexOf(ruleSetOf(rules, state))] = (await loadRuleSet(currentVersion, tx)).ruleSet;
  }
  return rules;
}
