import { california } from "@/lib/states/california";
import { library as CA } from "@/lib/states/california/library";
import type { StateLibrary } from "@/lib/engine/rules/library";
import * as lookup from "@/lib/engine/rules/lookup";
import type { Collection, Rulebook, RuleSet, StateCode } from "@/lib/engine/rules/model";
import { compileRuleSet } from "@/lib/engine/rules/compile/compile-rule-set";
import type { RuleDocument } from "@/lib/engine/rules/schema";
import { washington } from "@/lib/states/washington";
import { library as WA } from "@/lib/states/washington/library";

export const libraries: Record<StateCode, StateLibrary> = { CA, WA };

/** The rules that come with this release. The portal uses stored ones: see lib/features/rule-sets. */
export const shippedRules: Rulebook = [california, washington];
export const shippedDocuments = Object.fromEntries(
  shippedRules.map(({ state, document }) => [state, document]),
) as Record<StateCode, RuleDocument>;

/** A rule set that was checked when it was shipped or published. */
export function compileRules(document: RuleDocument): RuleSet {
  return compileRuleSet(document, libraries[document.state]);
}

/** What no rule set changes about a collection. For its record types, look it up in the rules that apply. */
export function getCollection(id: string): Pick<Collection, "id" | "state" | "name" | "takesTerm"> {
  return lookup.getCollection(shippedRules, id);
}

/** What no rule set changes about a state. */
export function getDictionary(state: StateCode): Pick<RuleSet, "state" | "name" | "calendar" | "reporters"> {
  return lookup.ruleSetOf(shippedRules, state);
}

/** "Fall 2026". */
export function describeTerm(collection: string, term: string): string {
  return getDictionary(getCollection(collection).state).calendar.describe(term);
}
