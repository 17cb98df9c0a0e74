/** The keys of a rule file. Every key is optional, because a file may hold only a part or a difference. */
import { z } from "zod";

/** YAML is read with every value as text, so that 007 stays 007. These turn text into what a key takes. */
const numberOfText = (value: unknown): unknown =>
  typeof value === "string" && /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : value;
const flagOfText = (value: unknown): unknown => (value === "true" ? true : value === "false" ? false : value);

const text = z.string().max(4000);
const texts = z.array(text);
const oneOrMore = z.union([text, texts]);
const flag = z.preprocess(flagOfText, z.boolean());
const amount = z.preprocess(numberOfText, z.number());
const whole = (least: number, most: number): z.ZodType<number> =>
  z.preprocess(numberOfText, z.int().min(least).max(most));
const percent = z.preprocess(numberOfText, z.number().min(0).max(100));
const severity = z.enum(["error", "warning"]);
const id = z
  .string()
  .regex(/^[A-Za-z$][\w$-]{0,79}$/, "An id starts with a letter, and has only letters, digits, _ and -");
const name = z.string().regex(/^[A-Za-z]\w{0,59}$/, "A name starts with a letter, and has only letters, digits and _");

type Optional<Shape extends z.ZodRawShape> = { -readonly [Key in keyof Shape]: z.ZodOptional<Shape[Key]> };

const mapping = <Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Optional<Shape>, z.core.$strict> =>
  z.strictObject(shape).partial();

const period = {
  from: text.describe("The first term in which this holds."),
  until: text.describe("The first term without it."),
};

const reuse = {
  like: oneOrMore.describe("Shapes to start from."),
  with: z.record(name, text).describe("Values for the $names in those shapes."),
};

const cells = z.record(z.string(), text);
const example = z.record(z.string(), z.union([text, z.array(cells)]));
const says = text.describe("Words that the message of the first failing example must hold.");
const examples = mapping({ passes: z.array(example), fails: z.array(example), says });
const values = z.array(z.union([text, example]));

const codeKeys = { ...period, label: text, warning: text.describe("The code passes with a warning, for this reason.") };
const code = mapping({ ...codeKeys, changes: z.array(mapping(codeKeys)) });

const fieldCheck = {
  required: z
    .preprocess(flagOfText, z.union([z.boolean(), z.literal("warning")]))
    .describe("Whether a blank is an error, passes, or passes with a warning."),
  codes: z.record(z.string().min(1).max(200), z.union([text, code])).describe("Each code with its label."),
  unlisted: z.enum(["error", "warning", "allowed"]).describe("What a value that is not a code earns."),
  pattern: text.describe("A regular expression for the whole value."),
  number: mapping({ min: amount, max: amount, decimals: whole(0, 6) }),
  valid: text.describe("An expression of `value`. It replaces the check that `number` or `date` implies."),
  expected: text.describe('Completes "It must be ...".'),
  usual: mapping({ pattern: text, valid: text, expected: text }).describe(
    "A form that values should have. One that lacks it passes with a warning.",
  ),
  fix: text,
};

const element = mapping({
  ...reuse,
  ...period,
  ...fieldCheck,
  name: text.describe("In lower case, as a sentence would use it."),
  description: text,
  start: whole(1, 10_000).describe("The first column, counted from 1."),
  width: whole(0, 10_000).describe("Columns taken; in a table, the longest value, or 0 for no limit."),
  date: z.enum(["YYMMDD", "YYYYMMDD", "YYYY-MM-DD"]),
  bit: flag,
  picture: text.describe("The type as the state prints it."),
  aliases: texts.describe("Other column headings that mean this element."),
  unused: flag.describe("Filler, or deleted from the dictionary."),
  checked: mapping(period).describe("The terms of the field check, where they are fewer than the element's."),
  positions: texts.describe("For a row of flags: what each position stands for."),
  freeText: flag.describe("Typed by a person, so it could hold anything."),
  unknown: texts.describe('The values that stand for "unknown".'),
  normalize: text.describe("Tables: an expression of `value` that gives the form that edits see."),
  decode: text.describe("An expression of `value` that says what it means."),
  protection: z.enum(["identifier", "sensitive", "confidential", "none"]),
  classification: text,
  coverage: text.describe("How far the checks go, where they stop short of the state's."),
  source: text,
  note: text.describe("The ruling, where the state's documents leave something open."),
  example: text.describe("A valid value."),
  examples: mapping({ passes: values, warns: values, fails: values, says }),
  changes: z
    .array(mapping({ ...period, ...fieldCheck }).omit({ codes: true }))
    .describe("Changes that hold only in some terms."),
});

const share = mapping({
  of: text.describe("Which records are counted."),
  where: text.describe("Which of those make up the share."),
  over: percent,
  under: percent,
  atLeast: percent,
  someButNotAll: flag,
  population: text.describe('Plural: "credit students".'),
  trait: text.describe('Follows the population: "are from out of state".'),
});

const editLogic = {
  rule: text.describe("The rule in one sentence."),
  source: text.describe("Where the state says so."),
  note: text.describe("The ruling, where the state's documents leave something open."),
  severity,
  when: text.describe("An expression: the records that the edit is about."),
  require: text.describe("An expression: what must hold for them."),
  share,
  message: text.describe("What is wrong, with {ELEMENT} for a value."),
  fix: text.describe("What to do about it."),
};

const edit = mapping({
  ...reuse,
  ...period,
  ...editLogic,
  exists: name.describe("A link that must find a record."),
  orEarlier: flag,
  partialTable: flag,
  after: name,
  whenMostFail: text,
  whenAbsent: text.describe("A warning's one message for a table that has no column for its first element."),
  kind: z.enum(["field", "integrity", "referential"]),
  elements: texts,
  needs: texts,
  examples,
  changes: z.array(mapping({ ...period, ...editLogic })).describe("Changes that hold only in some terms."),
});

const link = mapping({
  to: text,
  on: z.array(z.union([text, z.tuple([text, text])])),
  prefer: text,
  many: flag,
  brings: texts,
});

const derivation = mapping({
  ...period,
  element: text,
  rule: text,
  source: text,
  note: text,
  when: text,
  value: text.describe("An expression that gives the column's value."),
  because: text,
  severity: z.enum(["error", "warning", "none"]),
  converts: flag,
  reads: texts,
  uses: texts,
  mayUse: texts,
  incompleteWithout: texts.describe("Links without which it decides what it can, and is listed as not run."),
  examples,
});

const record = mapping({
  about: oneOrMore.describe("Templates to start from, such as student."),
  with: reuse.with,
  name: text,
  description: text,
  collection: oneOrMore,
  format: z.enum(["fixed", "table"]),
  length: whole(1, 10_000),
  aliases: texts,
  reference: flag,
  file: text,
  office: z.enum(["admissions", "instruction", "human resources", "financial aid", "student services"]),
  key: texts,
  requiredColumns: z.array(oneOrMore),
  collegeElement: text,
  districtWide: flag,
  lists: text.describe("For a transmittal: the element that names a file."),
  term: mapping({ elements: texts, read: text, guess: text }),
  person: texts,
  label: text.describe("Names a record, with {ELEMENT} for a value."),
  complete: flag.describe("Every edit that the state publishes for this record type is here."),
  coverage: text.describe("How fully the record type is checked, in a sentence."),
  leaveOut: mapping({ id, element: text, rule: text, fix: text, when: text, examples }),
  history: mapping({ record: text, anyCollege: flag, issuesNumber: flag }),
  after: texts,
  observe: text,
  explain: text,
  example: example.describe("What examples start from, beyond each element's own example."),
  elements: z.record(id, element),
  links: z.record(name, link),
  sets: z.record(name, mapping({ when: text, value: text })),
  derivations: z.record(id, derivation),
  edits: z.record(id, edit),
});

const collection = mapping({
  name: text,
  description: text,
  records: texts,
  requiredFiles: texts,
  terms: text.describe("A pattern for the terms that it takes."),
  exampleTerm: text,
});

export const ruleFileSchema = mapping({
  name: text,
  extends: text.describe("The shipped set that this one changes: ca or wa."),
  state: z.enum(["CA", "WA"]),
  include: texts,
  collections: z.record(id, collection),
  define: z.record(z.string().regex(/^[A-Za-z]\w*(\(\w+(, ?\w+)*\))?$/), z.union([text, texts, cells])),
  shapes: z.record(id, element),
  editShapes: z.record(id, edit),
  templates: z.record(id, record),
  records: z.record(name, record),
});

export type RuleFile = z.output<typeof ruleFileSchema>;
export type CollectionRules = z.output<typeof collection>;
export type CodeRules = z.output<typeof code>;
export type LinkRules = z.output<typeof link>;
export type DerivationRules = z.output<typeof derivation>;
export type Example = z.output<typeof example>;

/** `added` marks what an operator's set brought. */
export type ElementRules = z.output<typeof element> & { added?: true };
export type EditRules = z.output<typeof edit> & { added?: true };

export interface RecordRules extends Omit<z.output<typeof record>, "elements" | "edits"> {
  added?: true;
  elements?: Record<string, ElementRules>;
  edits?: Record<string, EditRules>;
}

/** A whole rule set as plain JSON: files merged, shapes filled in, columns placed. The order of its keys matters. */
export interface RuleDocument extends Omit<RuleFile, "include" | "records"> {
  name: string;
  state: "CA" | "WA";
  /** The version of the state's named functions. */
  functions?: string;
  records: Record<string, RecordRules>;
}
