import { withRuleSet } from "@/lib/engine/rules/lookup";
import type { Rulebook } from "@/lib/engine/rules/model";
import type { RuleDocument } from "@/lib/engine/rules/schema";
import { ruleFilePath } from "@/lib/features/rule-sets/paths";
import { compileRules, shippedRules } from "@/lib/states";

/** The documents of those of these sets that did not come with the page's script. */
export function fetchDocuments(versions: readonly string[]): Promise<RuleDocument[]> {
  const missing = versions.filter((version) => !shippedRules.some(({ rulesVersion }) => rulesVersion === version));
  return Promise.all(
    missing.map(async (version) => {
      const response = await fetch(ruleFilePath(version, "json")).catch(() => undefined);
      if (!response?.ok)
        throw new Error("The state’s rules could not be fetched. Make sure that you are online, and try again.");
      return (await response.json()) as RuleDocument;
    }),
  );
}

export function rulesOfDocuments(documents: readonly RuleDocument[]): Rulebook {
  return documents.map(compileRules).reduce(withRuleSet, shippedRules);
}
