/** Writes a new edit from a form, with the sentences and examples that a person would have given it. */
import { invalidField } from "@/lib/access";
import type { Element, RecordType } from "@/lib/engine/rules/model";
import { findCode, passesFieldCheck } from "@/lib/engine/rules/values";
import { findEdit } from "@/lib/engine/validation/catalog";
import type { ChangeOf } from "./change-input";
import { comparableElements, elementOf, holdsIn, typeOf, type Workbench } from "./workbench";

interface Choice {
  element: Element;
  values: string[];
  /** A valid value that was not chosen, if there is one. */
  other?: string;
}

const EITHER = new Intl.ListFormat("en-US", { type: "disjunction" });

// In a message, braces would stand for a value.
const nameOf = ({ element: { id, name } }: Choice): string => `the ${name.replace(/[{}]/g, "")} (${id})`;

function sayValues({ element, values }: Choice): string {
  const say = (value: string, label = findCode(element, value)?.label): string =>
    value === "" ? "blank" : label && values.length <= 5 ? `${value} (${label})` : value;
  return EITHER.format(values.map((value) => say(value))).replace(/[{}]/g, "");
}

function isOneOf({ element: { id }, values }: Choice, negated = false): string {
  if (values.length === 1) return `${id} ${negated ? "!=" : "=="} ${JSON.stringify(values[0])}`;
  const test = `${id} in [${values.map((value) => JSON.stringify(value)).join(", ")}]`;
  return negated ? `!(${test})` : test;
}

function choose(
  bench: Workbench,
  type: RecordType,
  term: string,
  [idField, id]: [string, string],
  [valuesField, given]: [string, string[]],
): Choice {
  const element = elementOf(comparableElements(bench.ruleSet, type), id, idField);
  if (!holdsIn(bench.ruleSet, term, element)) throw invalidField(idField, `${id} is not collected in that term.`);
  const isValid = (value: string): boolean => {
    const listed = element.codes?.filter(({ code }) => code === value) ?? [];
    if (listed.length > 0) return listed.some((code) => holdsIn(bench.ruleSet, term, code));
    return (element.width === 0 || value.length <= element.width) && passesFieldCheck(element, value);
  };
  const values = [...new Set(given.map((value) => element.normalize?.(value) ?? value))];
  const wrong = values.find((value) => !isValid(value));
  if (wrong !== undefined) throw invalidField(valuesField, `${id} cannot be ${wrong || "blank"} in that term.`);
  const { example, codes = [] } = element;
  const variants = [..."0123456789AZ"].map((last) => example.slice(0, -1) + last);
  const candidates = [...codes.map(({ code }) => code), example, ...variants, ""];
  return { element, values, other: candidates.find((value) => !values.includes(value) && isValid(value)) };
}

function save(bench: Workbench, type: RecordType, name: string, edit: object): void {
  const stem = (type.format === "fixed" && name.startsWith(type.code) ? name : `${type.code}-${name}`).slice(0, 76);
  let id = stem;
  for (let number = 2; findEdit([bench.ruleSet], id); number++) id = `${stem}-${number}`;
  bench.file.set(["records", type.code, "edits", id], edit);
}

export function addEdit(bench: Workbench, change: ChangeOf<"add-edit">): void {
  const { must, severity, from, source, fix } = change;
  const type = typeOf(bench, change.record);
  const when = choose(bench, type, from, ["when", change.when], ["whenValues", change.whenValues]);
  const then = choose(bench, type, from, ["element", change.element], ["values", change.values]);
  const [a, b] = [when.element.id, then.element.id];
  if (a === b) throw invalidField("element", "Choose two different elements.");
  if (then.other === undefined)
    throw invalidField("values", `These are all the values that ${b} can have. Leave one out.`);
  const [good, bad] = must === "be" ? [then.values[0], then.other] : [then.other, then.values[0]];
  save(bench, type, `${b}-when-${a}`, {
    rule: `When ${nameOf(when)} is ${sayValues(when)}, ${nameOf(then)} must ${must} ${sayValues(then)}.`,
    source,
    severity,
    from,
    when: isOneOf(when),
    require: isOneOf(then, must === "not be"),
    message: `When ${nameOf(when)} is "{${a}}", ${nameOf(then)} cannot be "{${b}}".`,
    fix: fix ?? `Correct ${nameOf(then)} or ${nameOf(when)}.`,
    examples: {
      passes: [
        { [a]: when.values[0], [b]: good },
        ...(when.other === undefined ? [] : [{ [a]: when.other, [b]: bad }]),
      ],
      fails: [{ [a]: when.values[0], [b]: bad }],
    },
  });
}

export function addShare(bench: Workbench, change: ChangeOf<"add-share">): void {
  const { failsWhen, limit, severity, from, source, fix } = change;
  const type = typeOf(bench, change.record);
  const counted = choose(bench, type, from, ["element", change.element], ["values", change.values]);
  const { id } = counted.element;
  if (counted.other === undefined)
    throw invalidField("values", `These are all the values that ${id} can have. Leave one out.`);
  if (limit === (failsWhen === "over" ? 100 : 0)) throw invalidField("limit", `No share is ${failsWhen} ${limit}%.`);
  const [all, none] = [[{ [id]: counted.values[0] }], [{ [id]: counted.other }]];
  const trait = `have ${sayValues(counted)} as ${nameOf(counted)}`;
  const population = `${type.code} records`;
  save(bench, type, `${id}-share`, {
    rule: `At ${failsWhen === "over" ? "most {limit}% of" : "least {limit}% of"} ${population} ${failsWhen === "over" ? "may" : "must"} ${trait}.`,
    source,
    severity,
    from,
    share: { of: "true", where: isOneOf(counted), [failsWhen]: limit, population, trait },
    fix: fix ?? `Check how ${nameOf(counted)} is collected and exported. If the share is right, ask for a waiver.`,
    examples: failsWhen === "over" ? { passes: none, fails: all } : { passes: all, fails: none },
  });
}
