import { z } from "zod";
import { REPORTED } from "@/lib/features/results/counts/subjects";

export const reportQuery = z.object({
  collection: z.enum(REPORTED).optional().describe("By default, the first of the caller's state."),
  term: z.string().max(4).optional().describe("By default, the newest with accepted data."),
  college: z
    .string()
    .max(10)
    .optional()
    .describe("The code of a college or district. By default, the caller's own; for a reviewer, the whole state."),
});

const count = z.int().nullable().describe("Null when suppressed.");
const share = z
  .number()
  .nullable()
  .describe("From 0 to 1. Null when suppressed, or when there is nothing to divide by.");
const named = z.object({ code: z.string(), name: z.string() });

const rate = z.object({ count, successes: count, share });
const line = named.extend({ count, rate: rate.nullable() });

const breakdown = z.object({
  id: z.string(),
  title: z.string(),
  groups: z.array(named.extend({ count, share })),
});

const figures = z.object({
  totals: z.array(named.extend({ count })).describe("By record code."),
  rate: rate.extend({ title: z.string(), definition: z.string() }).nullable(),
  breakdowns: z.array(breakdown),
  colleges: z.array(line).describe("The first total and the rate, for each college that is counted."),
  trend: z.array(line.extend({ colleges: z.int() })).describe("The same for each term up to this one, oldest first."),
});

export const reportSchema = z.object({
  collection: z.enum(REPORTED),
  title: z.string(),
  organization: named.nullable().describe("Null for the whole state."),
  term: named.nullable().describe("Null when there is no accepted data."),
  terms: z.array(named).describe("Those with accepted data, newest first."),
  suppressed: z.boolean().describe("Whether small groups are hidden."),
  counting: z
    .object({ done: z.int(), total: z.int() })
    .nullable()
    .describe("Set while accepted records are still being counted. Ask again for the figures."),
  figures: figures.nullable(),
});

export type ReportQuery = z.input<typeof reportQuery>;
export type Report = z.output<typeof reportSchema>;
export type Figures = z.output<typeof figures>;
export type Named = z.output<typeof named>;
export type Rate = z.output<typeof rate>;
export type Line = z.output<typeof line>;
