import { formatNumber } from "@/lib/shared/format";
import { wholeNumber } from "@/lib/shared/digits";
import { readDate, sayDate } from "../dates";
import { constant, node, type Scope } from "../expression/expand";
import { compilePattern } from "../expression/pattern";
import { type Runner, valueRunner } from "../expression/runner";
import type { Code, Context, Element, FieldRules, Form, ValueType } from "../model";
import { type Path, RuleError } from "../problem";
import type { ElementRules } from "../schema";
import { ANY_TERM } from "../values";
import { checkPeriod, periodsOf } from "./periods";
import { type RecordScope, referenceTo } from "./record-scope";

type NumberRules = NonNullable<ElementRules["number"]>;
type FormRules = NonNullable<ElementRules["usual"]>;
type OfValue = <Result>(key: "valid" | "normalize" | "decode", source: string) => Runner<string, Result>;

const twoDigits = (count: number): string => String(count).padStart(2, "0");

function fixedNumber({ min = 0, max = Infinity, decimals = 0 }: NumberRules, width: number): Form {
  const [least, most] = [min, max].map((amount) => Math.round(amount * 10 ** decimals));
  const places = decimals
    ? `, the last ${["one", "two"][decimals - 1] ?? decimals} after an implied decimal point`
    : "";
  const limits = [min > 0 && `at least ${formatNumber(min)}`, max < Infinity && `at most ${formatNumber(max)}`];
  const range = limits.filter(Boolean).join(" and ");
  return {
    accepts(value) {
      const digits = wholeNumber(value);
      return value.length === width && digits >= least && digits <= most;
    },
    expected: `${width} digits${places}${range && `, for ${range}`}`,
  };
}

function tableNumber({ min = 0, max = Infinity, decimals = 0 }: NumberRules): Form {
  const pattern = new RegExp(`^-?\\d+${decimals ? `(\\.\\d{1,${decimals}})?` : ""}$`);
  const range = max < Infinity ? ` from ${min} to ${max}` : `, ${min} or more`;
  const places = decimals === 1 ? "one decimal place" : `${decimals} decimal places`;
  return {
    accepts: (value) => pattern.test(value) && Number(value) >= min && Number(value) <= max,
    expected: decimals ? `a number${range}, with at most ${places}` : `a whole number${range}`,
  };
}

function impliedForm({ date, number, codes, width = 0 }: ElementRules, isFixed: boolean): Form | undefined {
  if (date) {
    const accepts = (value: string): boolean => value.length === date.length && readDate(value) !== undefined;
    return { accepts, expected: `a real date written ${date}` };
  }
  if (!number) return undefined;
  if (isFixed) return fixedNumber(number, width);
  // A table's codes may be typed as numbers, and then no other number passes.
  return codes && number.min === undefined && number.max === undefined ? undefined : tableNumber(number);
}

function patternForm(pattern: string, edit: string): Form["accepts"] {
  const matches = compilePattern(pattern, true);
  return (value, context) => {
    try {
      return matches(value);
    } catch (error) {
      context.ruleFailed?.(edit, (error as Error).message);
      return true;
    }
  };
}

function formOf(rules: FormRules, edit: string, ofValue: OfValue, implied?: Form): Form | undefined {
  const valid = rules.valid ? ofValue<boolean>("valid", rules.valid) : undefined;
  const holds: Form["accepts"] | undefined = valid
    ? (value, context) => valid(value, context as Context) !== false
    : implied?.accepts;
  const matches = rules.pattern ? patternForm(rules.pattern, edit) : undefined;
  const accepts: Form["accepts"] | undefined =
    matches && holds ? (value, context) => matches(value, context) && holds(value, context) : (matches ?? holds);
  const expected = rules.expected ?? (matches ? `of the form ${rules.pattern}` : (implied?.expected ?? "valid"));
  return accepts && { accepts, expected };
}

function fieldRules(rules: ElementRules, isFixed: boolean, edit: string, ofValue: OfValue): FieldRules {
  const form = formOf(rules, edit, ofValue, impliedForm(rules, isFixed));
  const unlisted = rules.unlisted ?? (rules.codes && !form ? "error" : "allowed");
  return {
    required: rules.required === true,
    expected: rules.required === "warning",
    unlisted: unlisted === "allowed" ? undefined : unlisted,
    form,
    usual: rules.usual && formOf(rules.usual, edit.replace(/value$/, "unusual"), ofValue),
    fix: rules.fix,
  };
}

function typeOf({ date, number, bit }: ElementRules): ValueType {
  if (date) return { kind: "date", pattern: date };
  return number ? { kind: "number", decimals: number.decimals ?? 0 } : { kind: bit ? "bit" : "text" };
}

function pictureOf({ date, number, width = 0 }: ElementRules, isFixed: boolean): string {
  if (!isFixed) return date ? "Date/Time" : number ? "Number" : width > 0 ? `Text(${width})` : "Text";
  const decimals = number?.decimals ?? 0;
  if (decimals > 0) return `${"9".repeat(Math.max(0, width - decimals))}V${"9".repeat(decimals)}`;
  return `${date || number ? 9 : "X"}(${twoDigits(width)})`;
}

function exampleOf({ date, number, required, width = 0 }: ElementRules, codes: Code[], isFixed: boolean): string {
  const code = codes.find(({ from, until, warning }) => !from && !until && !warning) ?? codes[0];
  if (code) return code.code;
  if (date) return { YYMMDD: "260824", YYYYMMDD: "20000115", "YYYY-MM-DD": "2001-03-24" }[date];
  const { min = 0, decimals = 0 } = number ?? {};
  if (!isFixed) return number ? String(min) : "Sample".slice(0, width || undefined);
  if (number) return String(Math.round(Math.max(0, min) * 10 ** decimals)).padStart(width, "0");
  return required === true ? "1".repeat(width) : "";
}

function impliedDecode({ date, number, width = 0 }: ElementRules): Element["decode"] {
  if (date) return sayDate;
  if (!number) return undefined;
  const { decimals = 0 } = number;
  // All 8s or all 9s stands for no amount.
  return (value) =>
    width > 1 && /^(8+|9+)$/.test(value) ? undefined : (Number(value) / 10 ** decimals).toFixed(decimals);
}

function scopeOfValue(record: RecordScope, id: string, { width = 0, number, positions = [] }: ElementRules): Scope {
  const element = referenceTo(record.code, record.rules, id);
  const names = new Map([
    ["value", node({ op: "variable", name: "value" }, "string", [], { element })],
    ["term", node({ op: "variable", name: "term" }, "string")],
    ["width", constant(width, "int")],
    ["decimals", constant(number?.decimals ?? 0, "int")],
    ["positions", constant(positions, "list<string>")],
  ]);
  return {
    hasRecord: false,
    where: "here, where an expression reads only `value`",
    find: (name) => names.get(name),
    field: () => undefined,
    isSet: () => false,
  };
}

export function compileElement(record: RecordScope, id: string, rules: ElementRules, start: number): Element {
  const { expander, expressions, problems, library } = record.compilation;
  const path: Path = ["records", record.code, "elements", id];
  const isFixed = record.rules.format === "fixed";
  const edit = isFixed ? `${id}-value` : `${record.code}-${id}-value`;
  if (!rules.name && !rules.unused) throw new RuleError(`${record.code} has no element ${id}. A new one needs a name.`);
  checkPeriod(library.calendar, rules, path);
  checkPeriod(library.calendar, rules.checked ?? {}, [...path, "checked"]);

  const ofValue: OfValue = <Result>(key: string, source: string): Runner<string, Result> => {
    const runner = record.compilation.defer(() => {
      const tree = problems.attempt([...path, key], () => expander.expand(source, scopeOfValue(record, id, rules)));
      const types = [key === "valid" ? "bool" : "string"];
      if (tree) expressions.push({ path: [...path, key], role: "element", tree, types });
      return valueRunner<Result>(tree ?? constant(undefined, "dyn"), edit);
    });
    return (value, context) => runner()(value, context);
  };
  const codes = Object.entries(rules.codes ?? {}).flatMap(([code, entry]): Code[] => {
    if (typeof entry === "string") return [{ code, label: entry }];
    const periods = periodsOf(library.calendar, entry, [...path, "codes", code]);
    return periods.map((period) => ({ code, label: `Code ${code}`, ...period }));
  });
  if (!isFixed) codes.sort((a, b) => (a.code < b.code ? -1 : Number(a.code > b.code)));

  const periods = (
    rules.changes
      ? periodsOf<ElementRules>(library.calendar, { ...rules, from: undefined, until: undefined }, path)
      : [rules]
  ).map((period) => ({ from: period.from, until: period.until, ...fieldRules(period, isFixed, edit, ofValue) }));
  const { required, expected, unlisted, form, usual, fix } = periods.at(-1)!;
  const normalize = rules.normalize ? ofValue<string>("normalize", rules.normalize) : undefined;
  const decode = rules.decode ? ofValue<string>("decode", rules.decode) : undefined;
  const implied = isFixed && rules.decode === undefined ? impliedDecode(rules) : undefined;
  return {
    id,
    name: rules.name ?? "no longer collected",
    description: rules.description,
    type: typeOf(rules),
    picture: rules.picture ?? pictureOf(rules, isFixed),
    width: rules.width ?? 0,
    start,
    required,
    expected,
    unlisted,
    form,
    usual,
    fix,
    periods: periods.length > 1 ? periods : undefined,
    from: rules.from,
    until: rules.until,
    checked: rules.checked,
    aliases: rules.aliases,
    unused: rules.unused,
    codes: codes.length > 0 ? codes : undefined,
    positions: rules.positions,
    // Filler is searched for stray identifiers, and so is a new element that takes any value.
    freeText: rules.freeText ?? (rules.added && !periods[0].form && periods[0].unlisted !== "error" && !rules.codes),
    unknown: rules.unknown,
    normalize: normalize && ((cell) => normalize(cell, ANY_TERM as Context) ?? cell),
    decode: decode ? (value) => decode(value, ANY_TERM as Context) || undefined : implied,
    protection: rules.protection === "none" ? undefined : rules.protection,
    classification: rules.classification,
    coverage: rules.coverage,
    source: rules.source,
    note: rules.note,
    example: rules.example ?? exampleOf(rules, codes, isFixed),
  };
}
