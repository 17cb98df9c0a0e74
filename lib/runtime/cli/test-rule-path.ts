import fs from "node:fs";
import path from "node:path";
import { loadWholeSet, sayProblem } from "@/lib/engine/rules/load/load-rules";
import { MOST_BYTES, readRuleFile } from "@/lib/engine/rules/load/read-rule-file";
import { type TestedRules, testRules } from "@/lib/engine/validation/examples/test-rules";
import { formatNumber } from "@/lib/shared/format";
import { libraries } from "@/lib/states";
import { checkRuleFile } from "@/lib/states/check-rule-file";
import { ruleFolder } from "./read-rule-folder";

/** One byte past the limit is enough to refuse a file. */
export async function readRuleText(file: string): Promise<string> {
  const chunks: Buffer[] = [];
  for await (const chunk of fs.createReadStream(file, { end: MOST_BYTES })) chunks.push(chunk);
  const bytes = Buffer.concat(chunks);
  // Windows PowerShell writes UTF-16.
  return new TextDecoder(bytes[0] === 0xff && bytes.length <= MOST_BYTES ? "utf-16le" : "utf-8").decode(bytes);
}

export async function testRulePath(given: string): Promise<TestedRules> {
  const stats = fs.statSync(given, { throwIfNoEntry: false });
  if (!stats) throw new Error(`There is no file ${given}.`);
  const file = stats.isDirectory() ? path.join(given, "index.yaml") : given;
  if (!fs.existsSync(file)) throw new Error(`${given} is a folder with no index.yaml.`);
  const source = { name: file, text: await readRuleText(file) };
  const index = path.basename(file) === "index.yaml" ? readRuleFile(source).rules : undefined;
  if (!index?.include || index.extends) return checkRuleFile(source);
  return testRules(loadWholeSet(ruleFolder(path.dirname(file)), Object.values(libraries)));
}

export async function testAndPrint(given: string, { json }: { json?: boolean }): Promise<void> {
  const { problems, examples, document, ruleSet } = await testRulePath(given);
  const ok = problems.length === 0;
  process.exitCode = ok ? 0 : 1;
  if (json)
    return console.log(JSON.stringify({ ok, version: ruleSet?.rulesVersion ?? null, problems, examples }, null, 2));
  for (const problem of problems) console.log(sayProblem(problem));
  const ran = `${formatNumber(examples.length)} ${examples.length === 1 ? "example" : "examples"}`;
  console.log(
    ok
      ? `"${document!.name}" can be used, as version ${ruleSet!.rulesVersion}. ${ran} ran as expected.`
      : `Refused, for ${problems.length === 1 ? "this reason" : `these ${problems.length} reasons`}.`,
  );
}
