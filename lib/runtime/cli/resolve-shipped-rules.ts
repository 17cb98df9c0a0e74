import fs from "node:fs";
import path from "node:path";
import { readWholeSet, sayProblem } from "@/lib/engine/rules/load/load-rules";
import type { RuleDocument } from "@/lib/engine/rules/schema";
import { ruleFolder } from "./read-rule-folder";

/** Each set in the folder as one document, by state. The build calls this, so it cannot import lib/states. */
export function resolveShippedRules(folder: string): Record<string, RuleDocument> {
  const sets = fs.existsSync(folder) ? fs.readdirSync(folder).map((name) => path.join(folder, name)) : [];
  const documents = sets
    .filter((set) => fs.existsSync(path.join(set, "index.yaml")))
    .map((set) => {
      const { document, problems } = readWholeSet(ruleFolder(set));
      if (!document || problems.length > 0) throw new Error(`\n${problems.map(sayProblem).join("\n")}`);
      return document;
    });
  return Object.fromEntries(documents.map((document) => [document.state, document]));
}
