import { type Loaded, placeProblems } from "@/lib/engine/rules/load/load-rules";
import { locateIn } from "@/lib/engine/rules/load/read-rule-file";
import type { RuleSet } from "@/lib/engine/rules/model";
import { Problems, type RuleProblem } from "@/lib/engine/rules/problem";
import type { RuleDocument, RuleFile } from "@/lib/engine/rules/schema";
import { editIdOf, valueEdit } from "../element-edits";
import { GENERAL, INTAKE } from "../general-edits";
import { type ExampleCase, listExamples, runExample } from "./run-examples";

const MOST_EXAMPLES = 3000;

export interface ExampleResult extends Pick<ExampleCase, "edit" | "record" | "expected"> {
  line: number;
  ok: boolean;
  reason?: string;
}

export interface TestedRules {
  /** Any one refuses the set. A failing example is among them. */
  problems: RuleProblem[];
  examples: ExampleResult[];
  /** The first file's own keys, if it could be read. */
  file?: RuleFile;
  /** These two are there unless something other than an example is wrong. */
  document?: RuleDocument;
  ruleSet?: RuleSet;
}

/** Findings, overrides and waivers go by an edit's id alone. */
function checkIds({ recordTypes, document }: RuleSet, problems: Problems): void {
  const owners = new Map(
    [...Object.values(GENERAL), ...INTAKE.values()].map(({ id }) => [id, "one of Termgate's own"]),
  );
  for (const type of recordTypes) {
    for (const element of type.elements) {
      // An element that takes any value leaves that id to an edit, which keeps a released id alive.
      for (const suffix of [...(valueEdit(type, element) ? ["value"] : []), "unusual", "retired", "derived"])
        owners.set(editIdOf(type, element.id, suffix), `the check of ${element.id}`);
    }
  }
  const edits = Object.entries(document.records).flatMap(([code, { edits = {} }]) =>
    Object.entries(edits).map(([id, { added }]) => ({ code, id, added })),
  );
  for (const { code, id } of [...edits.filter(({ added }) => !added), ...edits.filter(({ added }) => added)]) {
    if (owners.has(id)) problems.add(["records", code, "edits", id], `The id ${id} is taken: it is ${owners.get(id)}.`);
    owners.set(id, `an edit of ${code}`);
  }
}

/** Runs the examples of a loaded set: all of a whole one's, and those that an operator's file gives itself. */
export async function testRules({ files, problems: refusals, document, ruleSet }: Loaded): Promise<TestedRules> {
  const file = files[0].rules;
  if (!ruleSet || !document) return { problems: refusals, examples: [], file };
  const problems = new Problems();
  checkIds(ruleSet, problems);
  const cases = listExamples(ruleSet, file?.extends ? (file.records ?? {}) : document.records);
  if (cases.length > MOST_EXAMPLES) problems.add([], `A rule file may have ${MOST_EXAMPLES} examples.`);
  if (problems.found.length > 0) return { problems: placeProblems(files, problems.found), examples: [], file };

  const examples: ExampleResult[] = [];
  for (const example of cases) {
    const { edit, record, expected, path } = example;
    const reason = await runExample(ruleSet, example);
    if (reason) problems.add(path, reason);
    examples.push({ edit, record, expected, line: locateIn(files, path).line, ok: !reason, reason });
  }
  return { problems: placeProblems(files, problems.found), examples, file, document, ruleSet };
}
