import fs from "node:fs";
import { ruleSetOf } from "@/lib/engine/rules/lookup";
import { draftRules } from "@/lib/states/california/reconcile/draft-rules";
import { readStateReport } from "@/lib/states/california/reconcile/read-state-report";
import { reconcileFiles } from "@/lib/states/california/reconcile/reconcile-files";
import { formatReconciliation } from "./format-reconciliation";
import { openPaths } from "./open-paths";
import type { PrintOptions } from "./print-report";
import { progressLine } from "./progress-line";
import { readRules } from "./read-rules";
import { readSetOptions } from "./read-set-options";
import type { SetOptions } from "./set-options";
import { readRuleText } from "./test-rule-path";

export interface ReconcileOptions extends SetOptions, PrintOptions {
  stateReport: string;
  draft?: string;
  force?: boolean;
}

export async function reconcilePaths(paths: readonly string[], options: ReconcileOptions): Promise<void> {
  const { stateReport, draft, force, json, all = false } = options;
  if (draft && !force && fs.statSync(draft, { throwIfNoEntry: false })?.size)
    throw new Error(`${draft} exists. Add --force to replace it.`);
  const rules = await readRules(options.rules);
  const [report] = await openPaths([stateReport]);
  const rows = await readStateReport(report);
  // The report is often kept in the same folder as the files.
  const files = (await openPaths(paths)).filter(({ name, size }) => name !== report.name || size !== report.size);
  const line = progressLine();
  const outcome = await reconcileFiles(rules, files, rows, await readSetOptions(options, rules), ({ fraction }) =>
    line.show("Checking", fraction),
  ).finally(() => line.clear());

  if (json) console.log(JSON.stringify(outcome, null, 2));
  if (outcome.mismatch) throw new Error(outcome.mismatch);
  // A name or a value in a file must not be able to send commands to the terminal.
  if (!json) console.log([...formatReconciliation(outcome, all)].join("\n").replace(/[^\P{Cc}\n]/gu, "�"));
  if (!draft) return;
  const ruleSet = ruleSetOf(rules, "CA");
  const source = options.rules && ruleSet.document.extends ? await readRuleText(options.rules) : undefined;
  fs.writeFileSync(draft, draftRules(ruleSet, outcome.gaps, source));
  console.error(`Wrote ${draft}. Read it, then try it with: termgate rules test ${draft}`);
}
