import type { Element, RecordType, Severity, TermContext } from "@/lib/engine/rules/model";
import { findCode } from "@/lib/engine/rules/values";
import { formatCount } from "@/lib/shared/format";
import { hasWidthLimit, sayExpected } from "../element-edits";
import { quote, sayElement } from "../wording";
import type { FieldCheck } from "./field-check";
import { type Cause, CONTROL_CHARACTER, possibleCauses, sayControlCharacter } from "./name-cause";

/** `shown` is the value as a message may quote it. */
export type FaultDescriber = (value: string, shown: string, severity: Severity) => string;

/** A file tends to repeat a few bad values many times, so what is known of them is kept. */
const MOST_REMEMBERED = 10_000;
/** A longer value holds on to the whole piece of the file that it was cut from. */
const LONGEST_REMEMBERED = 12;

function sayOutOfForce(element: Element, value: string, context: TermContext): string | undefined {
  const periods = (element.codes ?? []).filter(({ code }) => code === value);
  if (periods.length === 0 || periods.some(context.holds)) return undefined;
  const code = periods.findLast(({ from }) => context.holds({ from })) ?? periods[0];
  return context.holds({ from: code.from })
    ? `That code was withdrawn from term ${code.until}.`
    : `That code is valid only from term ${code.from}.`;
}

function sayDoubt({ codes, usual }: Element, value: string, context: TermContext): string {
  const code = codes?.find((entry) => entry.code === value && context.holds(entry));
  if (code?.warning) return code.warning;
  if (usual && !usual.accepts(value, context)) return `It should be ${usual.expected}.`;
  return "That is not among the codes known to be in use.";
}

/** Finds the faulty one among a row of flags, by trying each in a row that is otherwise valid. */
function sayPosition(
  { positions, example, start }: Element,
  value: string,
  check: FieldCheck,
  isFixed: boolean,
): string {
  if (!positions || example.length !== positions.length || check(example) === "error") return "";
  if (value.length !== positions.length) return ` It has ${value.length} of its ${positions.length} positions.`;
  const failsAt = (at: number): boolean =>
    check(example.slice(0, at) + value[at] + example.slice(at + 1)) !== check(example);
  const [at, ...others] = [...positions.keys()].filter(failsAt);
  if (at === undefined) return "";
  const more =
    others.length > 0
      ? ` ${formatCount(others.length, "later position")} ${others.length === 1 ? "is" : "are"} wrong too.`
      : "";
  const held = value[at] === " " ? "a blank" : quote(value[at]);
  return ` Position ${at + 1}${isFixed ? `, in column ${start + at + 1},` : ""} holds ${held}.${more}`;
}

/** The cause to name: the one whose guess passes, or else the words of one that is true whatever was meant. */
function chooseCause(causes: readonly Cause[], passes: (cause: Cause) => boolean): Cause | string | undefined {
  const passing = causes.filter(passes);
  const [first] = passing;
  if (first && (first.isFact || passing.every(({ meant }) => meant === first.meant))) return first;
  return causes.find(({ isFact }) => isFact)?.says;
}

export function faultDescriber(
  type: RecordType,
  element: Element,
  check: FieldCheck,
  context: TermContext,
  wouldPass: (cause: Cause) => boolean,
): FaultDescriber {
  const subject = `The ${sayElement(element)}`;
  const mustBe = `It must be ${sayExpected(type, element, context.holds)}.`;
  const isSensitive = element.protection === "sensitive";
  const remembered = new Map<string, { causes: Cause[]; plain: string; cause?: Cause | string; withCause?: string }>();
  const passes = (cause: Cause): boolean => cause.isUsual && wouldPass(cause);

  const sayGiven = (shown: string): string =>
    isSensitive ? `${subject} is not valid.` : `${subject} is ${quote(shown)}.`;

  /** What is wrong, with no guess at why. */
  function describe(value: string, shown: string, severity: Severity): string {
    if (value === "") return `${subject} is blank.`;
    // Naming the code or its reason would give a sensitive value away.
    if (severity === "warning" && isSensitive) return `${subject} has a value that the state may not take.`;
    const position = isSensitive || shown !== value ? "" : sayPosition(element, value, check, type.format === "fixed");
    const given = sayGiven(shown) + position;
    if (severity === "warning") {
      return `${given} ${sayDoubt(element, value, context)}`;
    }
    if (hasWidthLimit(type, element) && value.length > element.width) {
      return `${sayGiven(shown)} It has ${value.length} characters, and may have ${element.width}.`;
    }
    if (type.format === "fixed" && CONTROL_CHARACTER.test(value))
      return `${given} It holds ${sayControlCharacter(value)}.`;
    return `${given} ${(!isSensitive && sayOutOfForce(element, value, context)) || mustBe}`;
  }

  return (value, shown, severity) => {
    let known = shown === value ? remembered.get(value) : undefined;
    if (!known) {
      const mayGuess = type.format === "fixed" && severity === "error" && !findCode(element, value);
      known = {
        causes: mayGuess ? possibleCauses(element, value, check) : [],
        plain: describe(value, shown, severity),
      };
      if (shown === value && value.length <= LONGEST_REMEMBERED && remembered.size < MOST_REMEMBERED)
        remembered.set(value, known);
    }
    const cause = known.causes.length > 0 ? chooseCause(known.causes, passes) : undefined;
    if (!cause) return known.plain;
    if (cause === known.cause) return known.withCause!;
    const position = isSensitive || shown !== value ? "" : sayPosition(element, value, check, true);
    const says = typeof cause === "string" ? cause : cause.says;
    const guess = typeof cause !== "string" && shown === value ? ` It probably means ${cause.meant}.` : "";
    known.cause = cause;
    return (known.withCause = `${sayGiven(shown)}${position} ${says}${guess}`);
  };
}
