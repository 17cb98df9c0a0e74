/** Says in sentences how two whole rule sets differ. A key that has no sentence of its own gets a general one. */
import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import type { InForce } from "@/lib/engine/rules/model";
import type { CodeRules, EditRules, ElementRules, RecordRules, RuleDocument } from "@/lib/engine/rules/schema";
import { getDictionary } from "@/lib/states";

export const differenceView = z.object({
  path: z.array(z.string()).describe("The keys that lead to it in a rule file."),
  text: z.string(),
  logic: z.string().optional().describe("The expressions behind a new edit."),
});
export type Difference = z.output<typeof differenceView>;

type Keys = Record<string, unknown>;
type NameTerm = (term: string) => string;

const WORDING = "name description label rule message fix expected because coverage source note whenMostFail".split(" ");
const EXAMPLES = ["example", "examples"];
/** These have had their effect on the records by the time that a set is whole. */
const RESOLVED = "added like with about extends shapes editShapes templates".split(" ");
const KEY_NAMES: Record<string, string> = {
  when: "the condition",
  require: "the requirement",
  value: "the formula",
  valid: "the check of its value",
  start: "the first column",
  unlisted: "what an unlisted value earns",
  records: "the list of record types",
  requiredFiles: "the list of required files",
};
export const LIMITS = { over: "over", under: "under", atLeast: "at least" } as const;

const an = (severity: unknown): string => (severity === "warning" ? "a warning" : "an error");
const quote = (value: unknown): string => `“${typeof value === "string" ? value : JSON.stringify(value)}”`;
const codeOf = (code?: string | CodeRules): CodeRules | undefined =>
  typeof code === "string" ? { label: code } : code;

function* changed<Value>(
  before: Record<string, Value> = {},
  after: Record<string, Value> = {},
): Iterable<[key: string, before?: Value, after?: Value]> {
  const [old, now] = [new Map(Object.entries(before)), new Map(Object.entries(after))];
  for (const key of new Set([...now.keys(), ...old.keys()])) {
    if (!isDeepStrictEqual(old.get(key), now.get(key))) yield [key, old.get(key), now.get(key)];
  }
}

function limitOf({ share }: EditRules): { comparison: string; limit: number } | undefined {
  const key = (Object.keys(LIMITS) as (keyof typeof LIMITS)[]).find((each) => share?.[each] !== undefined);
  return key && { comparison: LIMITS[key], limit: share![key]! };
}

class Comparison {
  readonly differences: Difference[] = [];

  constructor(private readonly nameTerm: NameTerm) {}

  private say(path: string[], text: string, logic?: string): void {
    this.differences.push({ path, text, ...(logic && { logic }) });
  }

  /** " from Fall 2026 (267)", or nothing for what holds in every term. */
  private during({ from, until }: InForce): string {
    return `${from ? ` from ${this.nameTerm(from)}` : ""}${until ? ` before ${this.nameTerm(until)}` : ""}`;
  }

  sets(before: RuleDocument, after: RuleDocument): void {
    for (const [code, old, now] of changed(before.records, after.records)) this.record(code, old, now);
    for (const [id, old, now] of changed(before.collections, after.collections)) {
      this.keys(["collections", id], (now ?? old)?.name ?? id, old ?? {}, now ?? {});
    }
    for (const [name, old, now] of changed(before.define, after.define)) {
      const change = old === undefined ? "is new" : now === undefined ? "is removed" : "changes";
      this.say(["define", name], `The definition of ${name}, which rules can use, ${change}.`, now && quote(now));
    }
    this.keys([], "The rule set", before, after, ["name", "records", "collections", "define"]);
  }

  private record(code: string, before?: RecordRules, after?: RecordRules): void {
    const path = ["records", code];
    if (!after) return this.say(path, `The record type ${code} (${before!.name}) is removed.`);
    if (before) this.keys(path, `The record type ${code}`, before, after, ["elements", "edits", "derivations"]);
    else this.say(path, `${code} (${after.name}) is a new record type.`);
    for (const [id, old, now] of changed(before?.elements, after.elements)) this.element(code, id, old, now);
    for (const [id, old, now] of changed(before?.edits, after.edits)) this.edit([...path, "edits", id], old, now);
    for (const [id, old, now] of changed(before?.derivations, after.derivations)) {
      const [at, subject] = [[...path, "derivations", id], `The computation of ${id} in ${code}`];
      if (old && now) this.keys(at, subject, old, now);
      else this.say(at, now ? `${subject} is new${this.during(now)}: ${now.rule}` : `${subject} is removed.`);
    }
  }

  private element(record: string, id: string, before?: ElementRules, after?: ElementRules): void {
    const path = ["records", record, "elements", id];
    const name = (after ?? before)?.name;
    const subject = `${id}${name ? ` (${name})` : ""}${id.startsWith(record) ? "" : ` in ${record}`}`;
    if (!after) return this.say(path, `The element ${subject} is removed.`);
    if (before) return this.keys(path, subject, before, after);
    const { start, width = 1, required, protection, codes = {}, number, pattern, date } = after;
    const listed = Object.entries(codes).map(
      ([code, each]) => `${code} (${codeOf(each)?.label})${this.during(codeOf(each)!)}`,
    );
    const sentences = [
      `${subject} is a new element${this.during(after)}${start ? `, in ${width > 1 ? `columns ${start} to ${start + width - 1}` : `column ${start}`}` : ""}.`,
      required === true ? "It must not be blank." : "It may be blank.",
      listed.length > 0 && `Its codes are ${listed.join(", ")}.`,
      number &&
        `It is a number${number.min === undefined ? "" : ` from ${number.min}`}${number.max === undefined ? "" : ` up to ${number.max}`}.`,
      date && `It is a date written ${date}.`,
      pattern && `It must match ${quote(pattern)}.`,
      protection && protection !== "none" && `It is protected as ${protection}.`,
    ];
    this.say(path, sentences.filter(Boolean).join(" "));
  }

  private code(path: string[], element: string, terms: string, before?: CodeRules, after?: CodeRules): void {
    const code = `${path.at(-1)} (${(after ?? before)?.label})`;
    if (!after) this.say(path, `The code ${code} of ${element} is removed${terms}.`);
    else if (before) this.keys(path, `The code ${code} of ${element}`, before, after, [], terms);
    else
      this.say(
        path,
        `${element} takes the new code ${code}${this.during(after) || terms}${after.warning ? ", with a warning" : ""}.`,
      );
  }

  private edit(path: string[], before?: EditRules, after?: EditRules): void {
    const subject = `The edit ${path.at(-1)}`;
    if (!after) return this.say(path, `${subject} is removed.`);
    if (before) return this.keys(path, subject, before, after);
    const { rule = "", severity, when, require, share, changes } = after;
    const limit = limitOf(after);
    const logic = share
      ? `Of records where ${share.of ?? "true"}, those where ${share.where}${limit ? `: fails ${limit.comparison} ${limit.limit}%` : ""}`
      : require && `${when ? `When ${when}, require` : "Require"} ${require}`;
    const sentence = rule.replace("{limit}", String(limit?.limit));
    this.say(path, `${subject} is new${this.during(after)}, as ${an(severity)}: ${sentence}`, logic);
    if (changes) this.keys(path, subject, { ...after, changes: [] }, after);
  }

  private keys(path: string[], subject: string, before: object, after: object, skip: string[] = [], terms = ""): void {
    const reworded: string[] = [];
    for (const [key, old, now] of changed(before as Keys, after as Keys)) {
      if (skip.includes(key) || RESOLVED.includes(key)) continue;
      if (WORDING.includes(key) || EXAMPLES.includes(key)) reworded.push(key);
      else if (key === "changes") this.termChanges(path, subject, after as Keys, old as Keys[], now as Keys[]);
      else if (key === "codes") {
        for (const [code, was, is] of changed(old as ElementRules["codes"], now as ElementRules["codes"])) {
          this.code([...path, "codes", code], subject, terms, codeOf(was), codeOf(is));
        }
      } else if (key === "share") this.keys(path, subject, old ?? {}, now ?? {}, [], terms);
      else this.say(path, this.sentence(subject, key, old, now, terms));
    }
    if (reworded.length > 0) {
      const what = reworded.every((key) => EXAMPLES.includes(key)) ? "other examples" : "new wording";
      const shown = ["rule", "label", "name"].find((key) => reworded.includes(key));
      this.say(path, `${subject} has ${what}${terms}${shown ? `: ${quote((after as Keys)[shown])}` : "."}`);
    }
  }

  /** Each change for some terms is told as a difference from what holds without it. */
  private termChanges(path: string[], subject: string, usual: Keys, before: Keys[] = [], after: Keys[] = []): void {
    const isIn = (list: Keys[], change: Keys): boolean => list.some((other) => isDeepStrictEqual(other, change));
    let state = usual;
    for (const change of after) {
      const { from: _from, until: _until, ...keys } = change;
      const next = { ...state, ...keys };
      for (const key of ["share", "codes"]) if (keys[key]) next[key] = { ...(state[key] as Keys), ...keys[key] };
      if (!isIn(before, change)) {
        const count = this.differences.length;
        this.keys(path, subject, state, next, [], this.during(change));
        if (this.differences.length === count) this.say(path, `${subject} holds as written${this.during(change)}.`);
      }
      state = next;
    }
    for (const change of before.filter((each) => !isIn(after, each))) {
      this.say(path, `${subject} no longer has the change that held${this.during(change)}.`);
    }
  }

  private sentence(subject: string, key: string, old: unknown, now: unknown, terms: string): string {
    if (key === "until")
      return now ? `${subject} is retired from ${this.nameTerm(`${now}`)}.` : `${subject} is no longer retired.`;
    if (key === "from")
      return `${subject} now holds${now ? ` from ${this.nameTerm(`${now}`)}` : " in every earlier term too"}.`;
    if (key === "severity" && now !== "none") return `${subject} becomes ${an(now)}${terms}.`;
    if (key === "warning") return `${subject} passes ${now ? "with a warning" : "without a warning"}${terms}.`;
    if (key === "required") {
      return `${subject} ${now === true ? "must not be blank" : now ? "gets a warning when blank" : "may be blank"}${terms}.`;
    }
    if (key in LIMITS && now !== undefined) {
      const comparison = LIMITS[key as keyof typeof LIMITS];
      return `${subject} fails when its share is ${comparison} ${now}%${terms}${old === undefined ? "" : `, in place of ${old}%`}.`;
    }
    const name = KEY_NAMES[key] ?? `the setting “${key}”`;
    if (now === undefined) return `${subject}: ${name} is removed${terms}.`;
    return `${subject}: ${name} becomes ${quote(now)}${terms}${old === undefined ? "" : `, in place of ${quote(old)}`}.`;
  }
}

export function listDifferences(before: RuleDocument, after: RuleDocument): Difference[] {
  const { calendar } = getDictionary(after.state);
  const comparison = new Comparison((term) => `${calendar.describe(term)} (${term})`);
  comparison.sets(before, after);
  return comparison.differences;
}
