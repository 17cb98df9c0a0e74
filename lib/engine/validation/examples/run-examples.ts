import { findElement, getRecordType } from "@/lib/engine/rules/lookup";
import type { InForce, RecordType, RuleSet } from "@/lib/engine/rules/model";
import { type Path, RuleError } from "@/lib/engine/rules/problem";
import type { ElementRules, Example, RecordRules } from "@/lib/engine/rules/schema";
import { findEdit } from "../catalog";
import { checkFiles } from "../check-files";
import { editIdOf } from "../element-edits";
import type { Finding } from "../types";
import { buildExample, type Subject } from "./build-example";

const EXPECTATIONS = ["passes", "warns", "fails"] as const;

type Examples = NonNullable<ElementRules["examples"]>;

export interface ExampleCase {
  edit: string;
  record: string;
  expected: (typeof EXPECTATIONS)[number];
  path: Path;
  example: Example;
  says?: string;
  subject: Subject;
  /** Set for an element's own examples. */
  element?: string;
}

function recordsRead(type: RecordType, id: string): string[] {
  const edit = type.edits.find((candidate) => candidate.id === id);
  const derivation = type.derivations?.find(({ element }) => editIdOf(type, element, "derived") === id);
  const uses = [...(edit?.uses ?? []), ...(derivation?.uses ?? [])];
  const links = (type.links ?? []).filter(
    ({ name, required, many, brings }) =>
      uses.includes(name) ||
      required?.id === id ||
      (!many && brings?.some((element) => edit?.elements.includes(element))),
  );
  return [...links.map(({ to }) => to), ...(edit?.needs ?? [])];
}

/** The examples that these records give, which may be only an operator's differences. */
export function listExamples(ruleSet: RuleSet, records: Readonly<Record<string, RecordRules>>): ExampleCase[] {
  return Object.entries(records).flatMap(([record, given]) => {
    const type = getRecordType([ruleSet], record);
    const whole = ruleSet.document.records[record];

    function casesOf(
      at: Path,
      edit: string,
      examples: Examples = {},
      period: InForce,
      element?: string,
    ): ExampleCase[] {
      const subject = { type, period, reads: recordsRead(type, edit) };
      return EXPECTATIONS.flatMap((expected) =>
        (examples[expected] ?? []).map((example, position) => ({
          edit,
          record,
          expected,
          path: ["records", record, ...at, "examples", expected, position],
          example: typeof example === "string" ? { [element!]: example } : example,
          says: expected === "fails" && position === 0 ? examples.says : undefined,
          subject,
          element,
        })),
      );
    }
    // A change is tried in its own terms. An `until` alone retires, so then too the terms before it are meant.
    const periodOf = (rules: InForce, resolved: InForce): InForce =>
      rules.from ? rules : { from: resolved.from, until: rules.until ?? resolved.until };

    return [
      ...Object.entries(given.elements ?? {}).flatMap(([id, rules]) => {
        const element = findElement(type, id)!;
        const period = periodOf({ ...rules, ...rules.checked }, { ...element, ...element.checked });
        return casesOf(["elements", id], editIdOf(type, id, "value"), rules.examples, period, id);
      }),
      ...Object.entries(given.edits ?? {}).flatMap(([id, rules]) => {
        const resolved = whole.edits![id];
        const examples = rules.examples ?? (resolved.added ? resolved.examples : undefined);
        return casesOf(["edits", id], id, examples, periodOf(rules, resolved));
      }),
      ...Object.entries(given.derivations ?? {}).flatMap(([key, rules]) => {
        const resolved = whole.derivations![key];
        const id = editIdOf(type, resolved.element ?? key, "derived");
        return casesOf(["derivations", key], id, rules.examples, periodOf(rules, resolved));
      }),
      ...casesOf(["leaveOut"], type.leaveOut?.id ?? "", given.leaveOut?.examples, {}),
    ];
  });
}

async function judge(
  ruleSet: RuleSet,
  { edit, record, expected, example, says, subject, element }: ExampleCase,
): Promise<void> {
  const report = await checkFiles([ruleSet], ...buildExample(ruleSet, subject, example));
  const refuse = (reason: string): never => {
    throw new RuleError(reason);
  };
  const fault = report.ruleFaults?.find((one) => one.edit === edit);
  if (fault) refuse(`The rule cannot be worked out for it. ${fault.reason}`);
  const notRun = report.notRun.find((one) => one.edit === edit);
  if (notRun) refuse(`The edit was not run. ${notRun.reason}`);

  const isFieldCheck = (finding: Finding): boolean =>
    (finding.kind === "format" && finding.severity === "error") || /-(value|unusual)$/.test(finding.edit);
  const found = report.findings.find((finding) =>
    element
      ? finding.record === record && finding.elements.includes(element) && isFieldCheck(finding)
      : finding.edit === edit || finding.folded?.includes(edit),
  );
  if (found && expected === "passes") refuse(`It gives a finding: ${found.message}`);
  if (found && element && (found.severity === "error") !== (expected === "fails"))
    refuse(`It gives ${found.severity === "error" ? "an error" : "a warning"}: ${found.message}`);
  if (found && says && !found.message.includes(says)) refuse(`Its message does not say "${says}": ${found.message}`);
  if (found) return;

  // An edit is skipped where what it reads is faulty, which would look like passing.
  const inputs = element ? [element] : (findEdit([ruleSet], edit)?.elements ?? []);
  const faulty = report.findings.find(
    (finding) =>
      finding.severity === "error" &&
      isFieldCheck(finding) &&
      (finding.elements.some((id) => inputs.includes(id)) || (finding.kind === "format" && finding.record === record)),
  );
  if (faulty) refuse(`The record is not valid, so the edit is skipped: ${faulty.message}`);
  if (expected !== "passes") refuse("It gives no finding.");
}

/** Why an example does not do what it says, or `undefined` when it does. */
export async function runExample(ruleSet: RuleSet, example: ExampleCase): Promise<string | undefined> {
  try {
    await judge(ruleSet, example);
    return undefined;
  } catch (error) {
    if (!(error instanceof RuleError)) throw error;
    const verb = { passes: "pass", warns: "warn", fails: "fail" }[example.expected];
    return `This example of ${example.element ?? example.edit} should ${verb}. ${error.message}`;
  }
}
