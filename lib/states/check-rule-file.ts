import { loadExtension } from "@/lib/engine/rules/load/load-rules";
import type { RuleSource } from "@/lib/engine/rules/load/read-rule-file";
import type { StateCode } from "@/lib/engine/rules/model";
import type { RuleDocument } from "@/lib/engine/rules/schema";
import { type TestedRules, testRules } from "@/lib/engine/validation/examples/test-rules";
import { libraries, shippedDocuments } from ".";

/** Applies an operator's file to the set that it extends, checks the result, and runs the file's examples. */
export function checkRuleFile(
  source: RuleSource,
  bases: Partial<Record<StateCode, RuleDocument>> = shippedDocuments,
): Promise<TestedRules> {
  const withLibraries = Object.values(bases)
    .filter(Boolean)
    .map((document) => ({ document, library: libraries[document.state] }));
  return testRules(loadExtension(source, withLibraries));
}
