import { compileRuleSet } from "@/lib/engine/rules/compile/compile-rule-set";
import type { StateLibrary } from "@/lib/engine/rules/library";
import type { RuleSet } from "@/lib/engine/rules/model";
import documents from "./generated/documents.js";

/** The state's rule set in `rules/`. */
export function shippedRuleSet(library: StateLibrary): RuleSet {
  return compileRuleSet({ ...documents[library.state], functions: library.version }, library);
}
