/** The common changes to a draft, as the plain forms and the API send them. */
import { z } from "zod";

/** A form sends "" for a field left empty, and every number as text. */
const optional = <Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema> | undefined> =>
  z.preprocess((value) => (value === "" ? undefined : value), schema.optional());
const numeric = (schema: z.ZodNumber): z.ZodType<number> =>
  z.preprocess((value) => (typeof value === "string" && value.trim() !== "" ? Number(value) : value), schema);
const needed = (message: string, most = 200): z.ZodString =>
  z.string(message).trim().min(1, message).max(most, `Use at most ${most} characters.`);
const whole = (message: string, least: number, most: number): z.ZodType<number> =>
  numeric(z.number(message).int(message).min(least, message).max(most, message));

const record = needed("Choose a record type.");
const element = needed("Choose an element.");
const term = needed("Choose a term.");
const severity = z.enum(["error", "warning"], "Choose error or warning.");
const PERCENT = "Enter a percentage from 0 to 100.";
const percent = numeric(z.number(PERCENT).min(0, PERCENT).max(100, PERCENT));
const values = z.array(z.string().max(200), "Choose at least one value.").min(1, "Choose at least one value.").max(500);
const path = z.array(z.string()).min(2).max(8);
const advice = {
  fix: optional(needed("Say what to do.", 1000)),
  source: optional(needed("Say where the state asks for this.", 1000)),
};

const change = <Kind extends string, Shape extends z.ZodRawShape>(
  kind: Kind,
  shape: Shape,
): z.ZodObject<{ kind: z.ZodLiteral<Kind> } & Shape> => z.object({ kind: z.literal(kind), ...shape });

export const changeInput = z.discriminatedUnion("kind", [
  change("add-code", {
    record,
    element,
    code: needed("Enter the code."),
    label: needed("Say what the code means."),
    from: term,
  }),
  change("retire-code", { record, element, code: needed("Choose a code."), until: term }),
  change("add-element", {
    record,
    id: needed("Enter the element's id.", 60).regex(
      /^[A-Za-z]\w*$/,
      "An id starts with a letter, and has only letters, digits and _.",
    ),
    name: needed("Enter the element's name."),
    start: optional(whole("Enter a column number, counted from 1.", 1, 10_000)),
    width: whole("Enter how many characters it takes.", 1, 10_000),
    from: term,
    holds: z.enum(["codes", "number", "date", "text"], "Choose what it holds."),
    codes: optional(z.string().max(20_000)).describe('A line for each code: "1 = Housed".'),
    min: optional(numeric(z.number("Enter a number."))),
    max: optional(numeric(z.number("Enter a number."))),
    decimals: optional(whole("Enter 0 to 6 decimal places.", 0, 6)),
    required: z.union([z.boolean(), z.stringbool()]).default(false),
    protection: optional(z.enum(["sensitive", "confidential", "identifier"])),
  }),
  change("add-edit", {
    record,
    when: element,
    whenValues: values,
    element,
    must: z.enum(["be", "not be"]).default("be"),
    values,
    severity,
    from: term,
    ...advice,
  }),
  change("add-share", {
    record,
    element,
    values,
    failsWhen: z.enum(["over", "under"], "Choose at most or at least."),
    limit: percent,
    severity,
    from: term,
    ...advice,
  }),
  change("change-edit", {
    edit: needed("Choose an edit."),
    severity: optional(severity),
    limit: optional(percent),
    from: optional(term).describe("Left out, the change holds in every term."),
  }),
  change("retire-edit", { edit: needed("Choose an edit."), until: term }),
  change("undo", { path }).describe("Makes one difference as it is in the set in use."),
  change("remove", { path }).describe("Takes one change out of the file, which leaves the shipped rule."),
]);

export type Change = z.output<typeof changeInput>;
export type ChangeOf<Kind extends Change["kind"]> = Extract<Change, { kind: Kind }>;
