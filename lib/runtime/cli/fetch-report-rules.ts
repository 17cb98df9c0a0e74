import { withRuleSet } from "@/lib/engine/rules/lookup";
import type { Rulebook } from "@/lib/engine/rules/model";
import type { RuleDocument } from "@/lib/engine/rules/schema";
import { ruleFilePath } from "@/lib/features/rule-sets/paths";
import { compileRules, shippedRules } from "@/lib/states";

const TIMEOUT_MS = 10_000;

/** The portal's rules that judged a report, to word it by. The verdict is printed even if they cannot be had. */
export async function fetchReportRules(url: string, version: string | null): Promise<Rulebook> {
  if (!version || shippedRules.some(({ rulesVersion }) => rulesVersion === version)) return shippedRules;
  try {
    const response = await fetch(new URL(ruleFilePath(version, "json"), url), {
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    return withRuleSet(shippedRules, compileRules((await response.json()) as RuleDocument));
  } catch {
    console.error(`termgate: The portal's rules, ${version}, could not be read, so each rule is worded as shipped.`);
    return shippedRules;
  }
}
