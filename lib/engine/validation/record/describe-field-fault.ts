import type { Element, RecordType, Severity, TermContext } from "@/lib/engine/rules/model";
import { findCode } from "@/lib/engine/rules/values";
import { hasWidthLimit, sayExpected } from "../element-edits";
import { quote, sayElement } from "../wording";
import type { FieldCheck } from "./field-check";
import { nameCause } from "./name-cause";

/** `shown` is the value as a message may quote it. */
export type FaultDescriber = (value: string, shown: string, severity: Severity) => string;

/** A file tends to repeat a few bad values many times, so their messages are kept. */
const MOST_REMEMBERED = 500;

function sayOutOfForce(element: Element, value: string, context: TermContext): string | undefined {
  const code = findCode(element, value);
  if (!code || context.holds(code)) return undefined;
  return context.holds({ from: code.from })
    ? `That code was withdrawn from term ${code.until}.`
    : `That code is valid only from term ${code.from}.`;
}

export function faultDescriber(
  type: RecordType,
  element: Element,
  check: FieldCheck,
  context: TermContext,
): FaultDescriber {
  const subject = `The ${sayElement(element)}`;
  const mustBe = `It must be ${sayExpected(type, element, context.holds)}.`;
  const isSensitive = element.protection === "sensitive";
  const remembered = new Map<string, string>();

  function describe(value: string, shown: string, severity: Severity): string {
    if (value === "") return `${subject} is blank.`;
    // Naming the code or its reason would give a sensitive value away.
    if (severity === "warning" && isSensitive) return `${subject} has a value that the state may not take.`;
    const given = isSensitive ? `${subject} is not valid.` : `${subject} is ${quote(shown)}.`;
    if (severity === "warning") {
      return `${given} ${findCode(element, value)?.warning ?? "That is not among the codes known to be in use."}`;
    }
    if (hasWidthLimit(type, element) && value.length > element.width) {
      return `${given} It has ${value.length} characters, and may have ${element.width}.`;
    }
    const cause = type.format === "fixed" ? nameCause(element, value, check) : undefined;
    if (cause)
      return `${given} ${cause.says}${cause.meant && shown === value ? ` It probably means ${cause.meant}.` : ""}`;
    return `${given} ${(!isSensitive && sayOutOfForce(element, value, context)) || mustBe}`;
  }

  return (value, shown, severity) => {
    if (shown !== value) return describe(value, shown, severity);
    const message = remembered.get(value) ?? describe(value, shown, severity);
    if (remembered.size < MOST_REMEMBERED) remembered.set(value, message);
    return message;
  };
}
