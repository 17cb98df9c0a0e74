/** Most elements have few different values, so what follows from them alone is worked out once for each combination. */
import type { Context, Slots } from "../model";
import type { Tree } from "./tree";

const MOST_VALUES = 2000;
const MOST_ANSWERS = 20_000;
const TOO_MANY = -1;

/** Numbers the values of one slot from 1. Every expression of a record type shares it, so each value is looked up once. */
class Numbering {
  private numbers: Map<string, number> | undefined = new Map([["", 1]]);
  private last = "";
  private number = 1;

  constructor(
    private readonly values: readonly string[],
    private readonly slot: number,
  ) {}

  current(): number {
    const value = this.values[this.slot];
    if (value !== this.last) this.lookUp(value);
    return this.number;
  }

  private lookUp(value: string): void {
    const { numbers } = this;
    let number = numbers?.get(value) ?? TOO_MANY;
    if (numbers && number === TOO_MANY) {
      if (numbers.size < MOST_VALUES) numbers.set(value, (number = numbers.size + 1));
      else this.numbers = undefined;
    }
    this.last = value;
    this.number = number;
  }
}

const numberings = new WeakMap<Slots, Numbering[]>();

/** The elements that decide its value within one term, or null when something else does too. */
export function inputsOf(tree: Tree, found = new Set<string>()): Set<string> | null {
  if (tree.op === "element") return found.add(tree.element!.id);
  if (tree.op === "variable") return tree.name === "term" || tree.name === "ageDate" ? found : null;
  if (tree.op === "rows" || tree.op === "local" || tree.op === "inSet") return null;
  const declared = tree.op === "call" ? tree.declared : undefined;
  if (declared && ("of" in declared ? declared.of === "set" : declared.ofRecord)) return null;
  return tree.args.every((arg) => inputsOf(arg, found)) ? found : null;
}

/** The slots that decide an expression, or null when it cannot be remembered. */
export function slotsOf(tree: Tree, { ids }: Slots): number[] | null {
  const inputs = inputsOf(tree);
  const slots = inputs && [...inputs].map((id) => ids.indexOf(id));
  return slots?.includes(-1) ? null : slots;
}

/** A level for each slot, by its value's number. The last holds the answer at 0. Null is not yet known. */
type Answers = unknown[];

/** `work` must belong to one check of one term, as a row with slots does. */
export function remembered<Value>(work: (context: Context) => Value, of: Slots, slots: number[]): typeof work {
  if (!numberings.has(of))
    numberings.set(
      of,
      of.ids.map((_, slot) => new Numbering(of.values, slot)),
    );
  const keys = slots.map((slot) => numberings.get(of)![slot]);
  let root: Answers | null = [null];
  let room = MOST_ANSWERS;

  function learn(context: Context): Value {
    const answer = work(context);
    let answers = root!;
    for (const key of keys) {
      const number = key.current();
      room -= 1 + (Math.max(0, number - answers.length) >> 3);
      if (number === TOO_MANY || room < 0) {
        root = null;
        return answer;
      }
      while (answers.length <= number) answers.push(null);
      answers = (answers[number] ??= [null]) as Answers;
    }
    return (answers[0] = answer);
  }

  return (context) => {
    let answers = root;
    if (answers === null) return work(context);
    for (let at = 0; at < keys.length; at++) {
      const number = keys[at].current();
      answers = number > 0 && number < answers.length ? (answers[number] as Answers | null) : null;
      if (answers === null) return learn(context);
    }
    return answers[0] === null ? learn(context) : (answers[0] as Value);
  };
}

/** For wording, whose values may be too many to remember. Exports are sorted, so they are often the last record's. */
export function repeatingLast<Value>(
  work: (context: Context) => Value,
  { values }: Slots,
  slots: number[],
): typeof work {
  const last = slots.map(() => "");
  let answer: Value | undefined;
  return (context) => {
    for (let at = 0; at < slots.length; at++) {
      if (last[at] === values[slots[at]]) continue;
      last[at] = values[slots[at]];
      answer = undefined;
    }
    return (answer ??= work(context));
  };
}
