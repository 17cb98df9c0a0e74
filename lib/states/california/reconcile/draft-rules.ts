/** Turns what only the state found into a rule file. */
import { parseDocument } from "yaml";
import { findElement, findRecordType } from "@/lib/engine/rules/lookup";
import type { RuleSet } from "@/lib/engine/rules/model";
import type { Path } from "@/lib/engine/rules/problem";
import { compileFieldCheck } from "@/lib/engine/validation/record/field-check";
import { termContext } from "@/lib/engine/validation/set/plan";
import { formatCount } from "@/lib/shared/format";
import { sayGap } from "./find-gaps";
import type { Gap } from "./types";

const MOST_GAPS = 200;
const NAME = "From the state's error reports";

/** The change that closes a gap. It is "closed" when the rules refuse the value already, and null when none is plain. */
export function changeFor(
  ruleSet: RuleSet,
  { record, elements: [id], refused, term }: Gap,
): [Path, object] | "closed" | null {
  const type = findRecordType([ruleSet], record);
  const element = type && findElement(type, id);
  if (refused === null || !element || element.protection) return null;
  const context = termContext(ruleSet.calendar, term, "");
  const check = compileFieldCheck(type, element, context) ?? (() => null);
  const spelled = refused.replace(/[^A-Za-z0-9]/g, (character) => `_${character.charCodeAt(0)}`) || "blank";
  const edit = `${id.startsWith(record) ? id : `${record}-${id}`}-refused-${spelled}`;
  if (check(refused) === "error" || type.edits.some((one) => one.id === edit)) return "closed";

  const codes = (element.codes ?? []).filter(context.holds).map(({ code }) => code);
  if (codes.includes(refused) && element.unlisted === "error" && !element.form)
    return [["records", record, "elements", id, "codes", refused], { until: term }];
  const others = [element.example, ...codes, "0".repeat(element.width), "1".repeat(element.width)];
  const other = others.find((value) => value !== refused && value !== "" && check(value) !== "error");
  if (other === undefined || !context.holds(element)) return null;
  const said = refused === "" ? "blank" : refused;
  const rules = {
    rule: `The ${element.name} (${id}) cannot be ${said}.`,
    source: `The state's error report for term ${term}`,
    severity: "error",
    from: term,
    require: `${id} != ${JSON.stringify(refused)}`,
    message: `The ${element.name} (${id}) is ${refused === "" ? said : `{${id}}`}, which the state has refused.`,
    fix: `Correct the ${element.name} to a value in the state's current dictionary.`,
    examples: { passes: [{ [id]: other }], fails: [{ [id]: refused }] },
  };
  return [["records", record, "edits", edit], rules];
}

/** `source` is the file that made `ruleSet`, if an operator's did: a draft holds every difference from the shipped set. */
export function draftRules(ruleSet: RuleSet, gaps: readonly Gap[], source?: string | null): string {
  const file = parseDocument(source ?? "name: Draft\nextends: ca\n", { schema: "failsafe" });
  file.set("name", NAME);
  const listed: string[] = [];
  for (const gap of gaps.slice(0, MOST_GAPS)) {
    const change = changeFor(ruleSet, gap);
    if (change === null) listed.push(`   ${sayGap(gap)} (${formatCount(gap.count, "time")})`);
    else if (change !== "closed") file.setIn(change[0], file.createNode(change[1]));
  }
  if (gaps.length > MOST_GAPS) listed.push(`   and ${gaps.length - MOST_GAPS} rarer ones`);
  const heading = " Gaps with no plain evidence. Write these rules from the state's dictionary:";
  file.comment = listed.length > 0 ? [heading, ...listed].join("\n") : null;
  return file.toString({ lineWidth: 120, defaultStringType: "QUOTE_DOUBLE", defaultKeyType: "PLAIN" });
}
