import { withRuleSet } from "@/lib/engine/rules/lookup";
import type { Rulebook } from "@/lib/engine/rules/model";
import { shippedRules } from "@/lib/states";

/** The shipped rules, with the set that --rules names in place of its state's. */
export async function readRules(path: string | undefined): Promise<Rulebook> {
  if (path === undefined) return shippedRules;
  const { testRulePath } = await import("./test-rule-path");
  const { sayProblem } = await import("@/lib/engine/rules/load/load-rules");
  const { problems, ruleSet } = await testRulePath(path);
  if (problems.length > 0) throw new Error(`The rule set is refused.\n${problems.map(sayProblem).join("\n")}`);
  return withRuleSet(shippedRules, ruleSet!);
}
