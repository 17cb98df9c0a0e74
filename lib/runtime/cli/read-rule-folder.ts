import fs from "node:fs";
import path from "node:path";
import type { RuleSource } from "@/lib/engine/rules/load/read-rule-file";

/** Reads the files of a whole rule set by the names that its index gives. */
export function ruleFolder(folder: string): (name: string) => RuleSource {
  return (name) => ({ name: path.join(folder, name), text: fs.readFileSync(path.join(folder, name), "utf8") });
}
