import { z } from "zod";
import { invalidField } from "@/lib/access";
import { fileCodesOf } from "@/lib/engine/rules/lookup";
import type { Prisma } from "@/lib/platform/db/generated/client";
import type { Collection, Rulebook } from "@/lib/engine/rules/model";
import { columnOfDay } from "@/lib/shared/days";

/** A form sends "" for a field left empty. */
export function optionalField<Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema> | undefined> {
  return z.preprocess((value) => (value === "" || value === null ? undefined : value), schema.optional()).optional();
}

export function dayField(what: string): z.ZodType<string> {
  const message = `Enter ${what} as a real date, such as 2027-01-31.`;
  return z.iso.date(message).refine((day) => day >= "1989" && day < "2100", message);
}

export function percentField(what: string): z.ZodType<number> {
  const message = `Enter ${what} as a percentage from 0 to 100.`;
  return z.coerce.number(message).min(0, message).max(100, message);
}

const RECORDS_MESSAGE = "Enter the rejected records allowed as a whole number from 0 to 1,000,000.";

export const setUpInput = z.object({
  opensOn: dayField("the opening date"),
  dueOn: dayField("the due date"),
  requiredFiles: z.array(z.string()).max(100).optional(),
  toleranceRecords: optionalField(
    z.coerce.number(RECORDS_MESSAGE).int(RECORDS_MESSAGE).min(0, RECORDS_MESSAGE).max(1_000_000, RECORDS_MESSAGE),
  ),
  tolerancePercent: optionalField(percentField("the share of rejected records allowed")),
  ageDate: optionalField(dayField("the age date")),
  explainSwings: z.boolean().optional(),
});

export type SetUpColumns = Pick<
  Prisma.WindowGetPayload<object>,
  "opensOn" | "dueOn" | "requiredFiles" | "toleranceRecords" | "tolerancePercent" | "ageDate" | "explainSwings"
>;

/** Checks what one field alone cannot show, and fills in the collection's defaults. */
export function setUpColumns(
  rules: Rulebook,
  collection: Collection,
  setUp: z.output<typeof setUpInput>,
): SetUpColumns {
  if (setUp.dueOn < setUp.opensOn) throw invalidField("dueOn", "The due date must be on or after the opening date.");
  const taken = fileCodesOf(rules, collection);
  const required = setUp.requiredFiles ?? collection.requiredFiles;
  const unknown = required.find((code) => !taken.includes(code));
  if (unknown !== undefined) throw invalidField("requiredFiles", `${collection.name} takes no ${unknown} file.`);
  return {
    opensOn: columnOfDay(setUp.opensOn),
    dueOn: columnOfDay(setUp.dueOn),
    requiredFiles: taken.filter((code) => required.includes(code)),
    toleranceRecords: setUp.toleranceRecords ?? 0,
    tolerancePercent: setUp.tolerancePercent ?? 0,
    ageDate: setUp.ageDate ? columnOfDay(setUp.ageDate) : null,
    explainSwings: setUp.explainSwings ?? true,
  };
}
