import { z } from "zod";

/** In place of a figure that WABERS+ cannot feed. */
export const UNAVAILABLE = "unavailable";
export const SUPPRESSED = "suppressed";

const cell = z
  .union([z.number(), z.enum([UNAVAILABLE, SUPPRESSED])])
  .nullable()
  .describe("A share runs from 0 to 1, and is null when there is nothing to divide by.");
const count = z.int().nullable();

const table = z.object({
  id: z.string(),
  title: z.string(),
  rowHeading: z.string(),
  columns: z.array(
    z.object({
      id: z.string(),
      group: z.string().optional(),
      label: z.string(),
      kind: z.enum(["count", "hours", "share"]),
    }),
  ),
  rows: z.array(
    z.object({ id: z.string(), label: z.string(), isTotal: z.boolean(), cells: z.record(z.string(), cell) }),
  ),
  notes: z.array(z.string()),
});

export const nrsSchema = z.object({
  participants: count.describe("Table 4's total of B. Null when suppressed, as the next two."),
  periods: count.describe("Table 4's total of K."),
  withGain: count.describe("Table 4's total of E + F."),
  tables: z.array(table),
  gaps: z.array(z.string()).describe("What is missing from these files, and what that does to the figures."),
  notes: z.array(z.string()),
});

export const studentSchema = z.object({
  college: z.string(),
  ordinal: z.int().describe("Of the tblStudent record."),
  line: z.int(),
  sid: z.string(),
  name: z.string(),
  period: z.string(),
  entryLevel: z.string(),
  hours: z.number().nullable(),
  note: z.string().describe("For a student who is one criterion short, the criterion."),
});

export type Nrs = z.output<typeof nrsSchema>;
export type NrsTable = z.output<typeof table>;
export type NrsCell = z.output<typeof cell>;
export type StudentLine = z.output<typeof studentSchema>;
