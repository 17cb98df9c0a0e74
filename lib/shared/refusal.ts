import type { z } from "zod";

export const REFUSAL_STATUS = {
  invalid: 400,
  unauthenticated: 401,
  forbidden: 403,
  not_found: 404,
  conflict: 409,
  too_large: 413,
  too_many: 429,
} as const;

export type RefusalKind = keyof typeof REFUSAL_STATUS;

/** A request that we will not carry out. Its message is shown to the person, so it says why and holds no student data. */
export class Refusal extends Error {
  override readonly name = "Refusal";

  constructor(
    readonly kind: RefusalKind,
    message: string,
    /** What is wrong with each field, by its name. */
    readonly fields?: Readonly<Record<string, string>>,
  ) {
    super(message);
  }

  get status(): number {
    return REFUSAL_STATUS[this.kind];
  }
}

/** Also the answer for what lies outside the caller's scope, so that they cannot tell whether it exists. */
export function notFound(thing: string): Refusal {
  return new Refusal("not_found", `That ${thing} was not found.`);
}

export function invalidField(field: string, message: string): Refusal {
  return new Refusal("invalid", message, { [field]: message });
}

/** Checks input from outside, and refuses it with what is wrong in each field. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (!result.success) throw refusalOfIssues(result.error);
  if (holdsNul(result.data)) throw new Refusal("invalid", "The text holds a NUL character, which cannot be stored.");
  return result.data;
}

function refusalOfIssues(error: z.ZodError): Refusal {
  const fields: Record<string, string> = {};
  const sentences = new Set<string>();
  for (const { path, message } of error.issues) {
    const field = path.join(".");
    if (field) fields[field] ??= message;
    // Our own messages are whole sentences. Zod's need the field's name to make sense.
    sentences.add(message.endsWith(".") ? message : `${field || "input"}: ${message}.`);
  }
  return new Refusal("invalid", [...sentences].slice(0, 10).join(" "), fields);
}

function holdsNul(value: unknown): boolean {
  if (typeof value === "string") return value.includes("\0");
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return false;
  return Object.values(value).some(holdsNul);
}
