/** Finds records that do not belong in the set at all. */
import { collectionsOf } from "@/lib/engine/rules/lookup";
import type { RecordType } from "@/lib/engine/rules/model";
import { type EditFacts, GENERAL } from "../general-edits";
import type { Plan } from "../set/plan";
import { quote, sayList } from "../wording";
import type { RecordMasker } from "./record-masker";
import type { RecordReader } from "./record-reader";

export interface Misplacement {
  edit: EditFacts;
  elements: readonly string[];
  message: string;
}

function wrongCollection({ rules, collection }: Plan, type: RecordType): Misplacement {
  const home = collectionsOf(rules).find(({ records }) => records.includes(type.code));
  const belongs = home ? `It belongs with the ${home.name}.` : "An admin loads it as a reference table.";
  return {
    edit: GENERAL.wrongCollection,
    elements: type.format === "fixed" ? [type.elements[0].id, ...(type.term?.elements ?? [])] : [],
    message: `${type.code} (${type.name}) is not part of the ${collection.name}. ${belongs}`,
  };
}

function sayWrongCollege({ dictionary, reporter }: Plan, code: string): string {
  const say = (wanted: string): string => {
    const listed = dictionary.reporters.find((candidate) => candidate.code === wanted);
    return listed ? `${listed.name} (${wanted})` : quote(wanted);
  };
  if (code === "") return "The record gives no college code.";
  const members = dictionary.reporters.filter(({ district }) => district === code).map((member) => member.code);
  if (members.length > 0) {
    return `The record gives the code of ${say(code)}, which is a district and not a college. It must be ${sayList(members, "or")}.`;
  }
  if (reporter === "") return `${quote(code)} is not the code of a ${dictionary.name} college.`;
  return `The record is for ${say(code)}, but this submission is from ${say(reporter)}.`;
}

/** Completes "The record is ...". */
export function sayWrongTerm({ dictionary: { calendar }, collection, context }: Plan, term: string): string {
  const say = (code: string): string => `${calendar.describe(code)} (${code})`;
  const given = calendar.isTerm(term)
    ? `for ${say(term)}`
    : term === ""
      ? "for no term"
      : `for the term ${quote(term)}`;
  if (context.term !== "") return `${given}, but this submission is for ${say(context.term)}.`;
  return `${given}, which is not a term of the ${collection.name}.`;
}

/** With none of its elements in force nothing would be checked, and any line would pass. */
function notInForce({ context }: Plan, { type, headingSlots }: RecordReader): Misplacement | undefined {
  const own = type.elements.filter(
    ({ id, unused }, slot) => slot > 0 && !unused && !headingSlots.includes(slot) && !type.key.includes(id),
  );
  if (type.format !== "fixed" || own.length === 0 || own.some(context.holds)) return undefined;
  const { from, until } = own[0];
  const period = context.holds({ from }) ? `ended with the term before ${until}` : `began with term ${from}`;
  return {
    edit: GENERAL.notInForce,
    elements: [type.elements[0].id, ...(type.term?.elements ?? [])],
    message: `${type.code} (${type.name}) ${period}, so the state does not take it for term ${context.term}.`,
  };
}

/** Gives a test of the reader's current record. */
export function misplacementFinder(
  plan: Plan,
  reader: RecordReader,
  masker: RecordMasker,
): () => Misplacement | undefined {
  const { type, values, row } = reader;
  if (!plan.collection.records.includes(type.code)) {
    const misplacement = wrongCollection(plan, type);
    return () => misplacement;
  }
  if (type.reference) return () => undefined;

  const collegeSlot = type.collegeElement ? reader.slotOf(type.collegeElement) : -1;
  const termSlots = reader.slotsOf(type.term?.elements ?? []);
  const outOfForce = notInForce(plan, reader);
  // A faulty value has its own finding. A table may leave these out, and then takes the set's own.
  const isLeftToFieldChecks = (value: string, slots: readonly number[]): boolean =>
    reader.anyFaulty(slots) || (type.format === "table" && value === "");

  return () => {
    const college = values[collegeSlot] ?? "";
    const isOwn = collegeSlot < 0 || plan.colleges.has(college) || (type.districtWide && college === plan.district);
    if (!isOwn && !isLeftToFieldChecks(college, [collegeSlot])) {
      const message = sayWrongCollege(plan, masker.shown(collegeSlot));
      return { edit: GENERAL.wrongCollege, elements: [type.collegeElement!], message };
    }
    const term = type.term?.read(row);
    if (term === undefined || (term === plan.context.term && term !== "") || isLeftToFieldChecks(term, termSlots))
      return outOfForce;
    return {
      edit: GENERAL.wrongTerm,
      elements: type.term!.elements,
      message: `The record is ${sayWrongTerm(plan, term)}`,
    };
  };
}
