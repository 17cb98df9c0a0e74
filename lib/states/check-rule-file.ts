import { loadExtension } from "@/lib/engine/rules/load/load-rules";
import type { RuleSource } from "@/lib/engine/rules/load/read-rule-file";
import { ruleSetOf } from "@/lib/engine/rules/lookup";
import type { StateCode } from "@/lib/engine/rules/model";
import type { RuleDocument } from "@/lib/engine/rules/schema";
import { type TestedRules, testRules } from "@/lib/engine/validation/examples/test-rules";
import { shippedDocuments, shippedRules } from ".";

/** Applies an operator's file to the set that it extends, checks the result, and runs the file's examples. */
export function checkRuleFile(
  source: RuleSource,
  bases: Partial<Record<StateCode, RuleDocument>> = shippedDocuments,
): Promise<TestedRules> {
  const withLibraries = Object.values(bases)
    .filter(Boolean)
    .map((document) => ({ document, library: ruleSetOf(shippedRules, document.state).library }));
  return testRules(loadExtension(source, withLibraries));
}
